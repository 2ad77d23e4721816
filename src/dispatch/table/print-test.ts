import type { Callable } from '../../common/check'
import { Check } from '../check-kind'
import type { Place, Span, Test } from './read-row'

/** How the caller spells what a test refers to. The printer itself writes nothing that a user supplied. */
export interface TestSpelling {
  /** An expression for a literal or a field name. */
  value(value: unknown): string
  /** An identifier for a class. */
  operand(operand: Callable): string
  /** An identifier for an argument. */
  argument(position: number): string
  /** An identifier that nothing else uses. */
  fresh(): string
  /** An expression for `Array.isArray`. */
  isArray(): string
  /** A call of a predicate. */
  ask(predicate: Callable, value: string): string
  /** A call, on `array`, of the function that has this parameter and body. */
  loop(array: string, parameter: string, body: string): string
}

// Looked up rather than quoted, so that not even a forged pattern can put text into the code.
const TYPE_NAMES: Record<string, string | undefined> = {
  __proto__: null as never,
  string: '"string"',
  number: '"number"',
  bigint: '"bigint"',
  boolean: '"boolean"',
  symbol: '"symbol"',
  undefined: '"undefined"',
  function: '"function"',
}

export const printHasFields = (value: string): string =>
  `(typeof ${value}==="object"&&${value}!==null||typeof ${value}==="function")`

/** The value at a place, or its owner at `depth`. */
export const printPlace = ({ argument, keys }: Place, spelling: TestSpelling, depth = keys.length): string =>
  keys
    .slice(0, depth)
    .reduce<string>((owner, key) => `${owner}[${spelling.value(key)}]`, spelling.argument(argument))

export function printIn(
  value: string,
  literals: readonly unknown[],
  spelling: Pick<TestSpelling, 'value'>,
): string {
  // Comparing a number with a string is slow, and `cases` pairs each number with its spelling.
  const isString = literals.some(Number.isFinite) ? `typeof ${value}==="string"&&` : ''
  const each = literals.map((literal) =>
    literal === literal
      ? `${typeof literal === 'string' ? isString : ''}${value}===${spelling.value(literal)}`
      : `${value}!==${value}`,
  )
  return `(${each.join('||') || false})`
}

export const printLength = (length: string, [shortest, longest]: readonly [number, number]): string =>
  `${length}${shortest === longest ? '===' : '>='}${shortest}`

function printItems(test: Test, array: string, { start, end }: Span, spelling: TestSpelling): string {
  if (start < 0)
    return printTest(test, { ...spelling, argument: () => `${array}[${array}.length-${-start}]` })
  const [items, item, i, stop] = Array.from({ length: 4 }, spelling.fresh)
  const passes = printTest(test, { ...spelling, argument: () => item })
  const head = `let ${i}=${start},${stop}=${items}.length-${-end};${stop}>${i};${i}++`
  return spelling.loop(
    array,
    items,
    `for(${head}){const ${item}=${items}[${i}];if(!(${passes}))return false}return true`,
  )
}

/** Prints a test as a condition that can stand beside `&&`. */
export function printTest(test: Test, spelling: TestSpelling): string {
  const value = printPlace(test.place, spelling)
  switch (test.kind) {
    case Check.In:
      return printIn(value, test.operand, spelling)
    case Check.TypeOf:
      return test.operand === 'object'
        ? `(typeof ${value}==="object"&&${value}!==null)`
        : `typeof ${value}===${TYPE_NAMES[test.operand] ?? 0}`
    case Check.HasFields:
      return printHasFields(value)
    case Check.IsArray:
      return `${spelling.isArray()}(${value})&&${printLength(`${value}.length`, test.operand)}`
    case Check.InstanceOf:
      return `${value} instanceof ${spelling.operand(test.operand)}`
    case Check.When:
      return spelling.ask(test.operand, value)
    case Check.Items:
      return printItems(test.operand[0], value, test.span, spelling)
  }
  const parts = test.operand.map((part) => printTest(part, spelling))
  if (test.kind === Check.All || test.kind === Check.Lookahead) return `(${parts.join('&&') || true})`
  return `${test.kind === Check.None ? '!' : ''}(${parts.join('||') || false})`
}
