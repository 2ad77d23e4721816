/** Prints the tests of a `match`'s rows as conditions, which are evaluated in turn until one holds. */
import type { Callable } from '../../common/check'
import { Check } from '../../dispatch/check-kind'
import {
  printIn,
  printLength,
  printPlace,
  printTest,
  type TestSpelling,
} from '../../dispatch/table/print-test'
import { literal } from '../evaluator/operators'
import type { Part } from '../output/assemble'
import type { Writer } from '../output/writer'
import { headsOf, rivalOf, type Probe } from './match-probes'

/** How the `match` spells what exists at run time. */
export interface Operands {
  readonly values: readonly string[]
  nameOf(operand: Callable): string
  call(fn: Callable, args: readonly string[]): Part
}

/** Stands on both sides of the number of a part, inside printed text. No literal holds it unescaped. */
const HOLE = '\0'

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
  readonly #spelling: TestSpelling

  constructor(
    private readonly operands: Operands,
    private readonly writer: Writer,
    /** The variable for each expression that an earlier row has read. */
    private readonly known = new Map<string, string>(),
    /** The expressions that are sure to be arrays. */
    private readonly arrays: readonly string[] = [],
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
    this.known.clear()
  }

  /** For code that runs only sometimes, so that what it reads is not known after it. */
  nested(arrays = this.arrays): Conditions {
    return new Conditions(this.operands, this.writer, new Map(this.known), arrays)
  }

  knowsArray(probe: Probe): boolean {
    return this.arrays.includes(this.#value(probe))
  }

  /** The condition that the probe's value is an array, and the conditions for where it holds. */
  ifArray(probe: Probe): [condition: string, inner: Conditions] {
    const value = this.#value(probe)
    return [`${this.#spelling.isArray()}(${value})`, this.nested([...this.arrays, value])]
  }

  /** The condition that all the probes pass. What the rows `below` need too is read before them all, and kept. */
  print(probes: readonly Probe[], below: readonly (readonly Probe[])[]): Part {
    const reads: string[] = []
    const kept = headsOf(probes).filter((head) => below.some((row) => rivalOf(head, row)))
    const printed = probes.map((probe) =>
      this.#test(probe, (expression) => {
        if (kept.includes(probe) && !this.known.has(expression)) {
          this.known.set(expression, this.writer.temporary('read')!)
          reads.push(`${this.known.get(expression)}=${expression}`)
        }
        return this.known.get(expression) ?? expression
      }),
    )
    const text = `(${[...reads, printed.join('&&') || true]})`
    return text.split(HOLE).map((piece, i) => (i % 2 ? this.#holes[+piece] : piece))
  }

  #value({ test: { place }, depth }: Probe): string {
    return place.keys
      .slice(depth)
      .reduce<string>(
        (owner, key) => `(${owner}??${primitiveName(this.writer)}())[${literal(key)}]`,
        printPlace(place, this.#spelling, depth),
      )
  }

  #test(probe: Probe, read: (expression: string) => string): string {
    const { test } = probe
    const spelling = this.#spelling
    const value = this.#value(probe)
    if (test.kind === Check.In && test.place.keys.length > 0)
      return printIn(read(value), test.operand, spelling)
    if (test.kind !== Check.IsArray) return printTest(test, spelling)
    const length = this.knowsArray(probe)
      ? `${value}.length`
      : `(${spelling.isArray()}(${value})?${value}.length:-1)`
    return printLength(read(length), test.operand)
  }
}
