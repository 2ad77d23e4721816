/** Prints the tests of a `match`'s rows as conditions, which are evaluated in turn until one holds. */
import type { Callable } from '../../common/check'
import { Check } from '../../dispatch/check-kind'
import { isPlainKey } from '../../dispatch/plain-key'
import { isBelow } from '../../dispatch/table/plan'
import {
  printIn,
  printLength,
  printPlace,
  printTest,
  type TestSpelling,
} from '../../dispatch/table/print-test'
import type { Test } from '../../dispatch/table/read-row'
import { literal } from '../evaluator/operators'
import type { Part } from '../output/assemble'
import type { Writer } from '../output/writer'

/** How the `match` spells what exists at run time. */
export interface Operands {
  readonly values: readonly string[]
  nameOf(operand: Callable): string
  call(fn: Callable, args: readonly string[]): Part
}

/** Stands on both sides of the number of a part, inside printed text. No literal holds it unescaped. */
const HOLE = '\0'

/**
 * A test of literals that also shows the value at `place` to have fields, since a primitive would give
 * `undefined`. It saves a test of `typeof`, which costs a third of the whole match.
 */
const witnessOf = ({ place }: Test, tests: readonly Test[]): Test | undefined =>
  tests.find(
    (test) =>
      test.kind === Check.In &&
      !test.operand.includes(undefined) &&
      isBelow(test.place, place) &&
      test.place.keys.slice(place.keys.length).every(isPlainKey),
  )

/**
 * A function that gives a primitive, to read from in place of `null`. `?.` means the same, but engines compile
 * both of its paths and then check the object's shape again. They leave out a call that has never run.
 */
const primitiveName = ({ unit }: Writer): string =>
  unit.once('primitive', () => unit.declare('primitive', '', 'return 0'))

function isArrayName({ unit }: Writer): string {
  const isShadowed = unit.module.scopes.scopes.some(({ set }) => set.has('Array'))
  return isShadowed
    ? unit.once('isArray', () => unit.declare('isArray', 'value', 'return Array.isArray(value)'))
    : 'Array.isArray'
}

export class Conditions {
  readonly #holes: Part[] = []
  /** The variable for each expression that an earlier row has read. */
  readonly #known = new Map<string, string>()
  readonly #spelling: TestSpelling

  constructor(
    operands: Operands,
    private readonly writer: Writer,
  ) {
    const hole = (part: Part): string => HOLE + (this.#holes.push(part) - 1) + HOLE
    this.#spelling = {
      value: literal,
      argument: (position) => operands.values[position] ?? literal(undefined),
      operand: (operand) => hole(operands.nameOf(operand)),
      ask: (predicate, value) => hole(operands.call(predicate, [value])),
      fresh: () => writer.unit.name('item'),
      isArray: () => isArrayName(writer),
      loop: (array, parameter, body) =>
        body.includes(HOLE)
          ? `((${parameter})=>{${body}})(${array})`
          : `${writer.unit.declare('items', parameter, body)}(${array})`,
    }
  }

  /** Call this where the user's code runs between rows, since it may change what has been read. */
  forget(): void {
    this.#known.clear()
  }

  /** The condition that all the tests pass. */
  print(tests: readonly Test[]): Part {
    const reads: string[] = []
    const printed: string[] = []
    for (let left = tests; left.length > 0;) {
      const [first, ...others] = left
      const test = (first.kind === Check.HasFields && witnessOf(first, others)) || first
      const isShown = (other: Test): boolean =>
        test !== first && other.kind === Check.HasFields && isBelow(test.place, other.place)
      left = others.filter((other) => other !== test && !isShown(other))
      printed.push(this.#test(test, first.place.keys.length, reads))
    }
    const text = `(${[...reads, printed.join('&&') || true]})`
    return text.split(HOLE).map((piece, i) => (i % 2 ? this.#holes[+piece] : piece))
  }

  /** Earlier tests of the row vouch for the owners of the first `depth` keys of the test's place. */
  #test(test: Test, depth: number, reads: string[]): string {
    const { place } = test
    const spelling = this.#spelling
    // What leans on no earlier test is read before them all, and kept for the rows below.
    const shared = (expression: string): string => (depth > 0 ? expression : this.#keep(expression, reads))
    const value = place.keys
      .slice(depth)
      .reduce<string>(
        (owner, key) => `(${owner}??${primitiveName(this.writer)}())[${literal(key)}]`,
        printPlace(place, spelling, depth),
      )
    if (test.kind === Check.In && place.keys.length > 0) return printIn(shared(value), test.operand, spelling)
    if (test.kind !== Check.IsArray) return printTest(test, spelling)
    return printLength(shared(`(${spelling.isArray()}(${value})?${value}.length:-1)`), test.operand)
  }

  #keep(expression: string, reads: string[]): string {
    if (!this.#known.has(expression)) {
      this.#known.set(expression, this.writer.temporary('read')!)
      reads.push(`${this.#known.get(expression)}=${expression}`)
    }
    return this.#known.get(expression)!
  }
}
