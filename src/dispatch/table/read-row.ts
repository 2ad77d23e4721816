import { hasFields, refuse, type Callable } from '../../common/check'
import { Limit } from '../../common/limits'
import { Check } from '../check-kind'
import { checkFields, checkRow, restIn } from '../input'
import { MATCHER, matcher, type Matcher } from '../matcher'

/** Where a value is found: an argument, then fields. Every field's owner is tested before it is read. */
export interface Place {
  readonly argument: number
  readonly keys: readonly PropertyKey[]
}

/** A stretch of an array. `end` counts from the array's end, and so does a negative `start`. */
export interface Span {
  readonly start: number
  readonly end: number
}

interface TestOf<Kind, Operand, Stretch = undefined> {
  readonly kind: Kind
  readonly place: Place
  readonly operand: Operand
  readonly span: Stretch
}

/** A pattern, checked and taken apart. All kinds have the same fields, to keep the walker monomorphic. */
export type Test =
  | TestOf<Check.In, readonly unknown[]>
  | TestOf<Check.TypeOf, string>
  | TestOf<Check.HasFields, undefined>
  | TestOf<Check.IsArray, readonly [shortest: number, longest: number]>
  | TestOf<Check.InstanceOf | Check.When, Callable>
  | TestOf<Check.All | Check.Some | Check.None | Check.Lookahead, readonly Test[]>
  // Holds one test, which takes each item as its first argument.
  | TestOf<Check.Items, readonly Test[], Span>

type Group = Extract<Test, { operand: readonly Test[] }>

const test = (kind: Check, place: Place, operand?: unknown, span?: Span): Test =>
  ({ kind, place, operand, span }) as Test

/** Whether the test is made of other tests. */
export const isGroup = (found: Test): found is Group =>
  found.kind >= Check.All && found.kind <= Check.Lookahead

export const hasPredicate = (found: Test): boolean =>
  found.kind === Check.When || (isGroup(found) && found.operand.some(hasPredicate))

/** The test with each predicate replaced by the answer that would let it come out as `wanted`. */
const hopeful = (found: Test, wanted: boolean): Test => {
  if (found.kind === Check.When) return test(wanted ? Check.All : Check.Some, found.place, [])
  if (!isGroup(found)) return found
  const parts = found.operand
    .filter((part) => part.kind !== Check.Lookahead)
    .map((part) => hopeful(part, wanted !== (found.kind === Check.None)))
  return test(found.kind, found.place, parts, found.span)
}

/** Orders tests, of which `all` or one must pass, so that no predicate runs if the others settle the answer. */
const predicatesLast = (tests: Test[], all = true): Test[] => {
  const late = tests.filter(hasPredicate)
  const mixed = late.filter((found) => (late.length > 1 ? isGroup(found) : found.kind === Check.Items))
  return [
    ...tests.filter((found) => !hasPredicate(found)),
    ...mixed.map((found) => test(Check.Lookahead, found.place, [hopeful(found, all)])),
    ...late,
  ]
}

/** The tests that a value must all pass to match `pattern`. */
const testsFor = (pattern: unknown, place: Place, depth: number): Test[] => {
  if (!hasFields(pattern)) return [test(Check.In, place, [pattern])]
  const deeper = (inner: unknown, at = place): Test[] =>
    depth < Limit.PatternDepth
      ? testsFor(inner, at, depth + 1)
      : refuse('A pattern may have at most 32 levels', pattern, RangeError)
  const field = (key: PropertyKey): Test[] =>
    deeper(pattern[key], { argument: place.argument, keys: [...place.keys, key] })
  const whole = (inner: unknown, at = place): Test => {
    const tests = deeper(inner, at)
    return tests.length === 1 ? tests[0] : test(Check.All, at, predicatesLast(tests))
  }
  if (Array.isArray(pattern)) {
    const { length } = pattern
    const rest = restIn(pattern)
    const items = [...pattern].flatMap((item, i) => {
      if (rest < 0 || i < rest) return field(i)
      if (i === rest) item = item[MATCHER][1]
      if (item?.[MATCHER]?.[0] === Check.All) return []
      const span = { start: i === rest ? i : i - length, end: i + 1 - length }
      return test(Check.Items, place, [whole(item, { argument: 0, keys: [] })], span)
    })
    return [test(Check.IsArray, place, rest < 0 ? [length, length] : [length - 1, Infinity]), ...items]
  }
  const [kind, operand] = (pattern[MATCHER] as Matcher | undefined) ?? []
  if (kind === undefined) {
    checkFields(pattern)
    return [test(Check.HasFields, place), ...Reflect.ownKeys(pattern).flatMap(field)]
  }
  if (kind === Check.All) return []
  if (kind === Check.None) return [test(kind, place, [whole(operand)])]
  if (kind === Check.AllOf) return operand.flatMap((part) => deeper(part))
  if (kind !== Check.Some) return [test(kind, place, operand)]
  const options = operand.map((option) => whole(option))
  const values = options.flatMap((option) => (option.kind === Check.In ? option.operand : []))
  const others = options.filter((option) => option.kind !== Check.In)
  const literals = test(Check.In, place, [...new Set(values)])
  return [others.length === 0 ? literals : test(kind, place, predicatesLast([literals, ...others], false))]
}

/** Checks a row of patterns and returns the tests that the arguments must pass, in order. */
export const readRow = (patterns: unknown): Test[] => {
  const row = [...checkRow(patterns)]
  if (row.length > Limit.Arguments) refuse('A row may have at most 32 arguments', row.length, RangeError)
  return predicatesLast(row.flatMap((pattern, argument) => testsFor(pattern, { argument, keys: [] }, 0)))
}

/** The tags that a case is for: the number or boolean that its name spells, if any, and the name itself. */
export const tagsNamed = (name: string): unknown[] => [
  ...[+name, true, false].filter((tag) => `${tag}` === name),
  name,
]

export const readCase = (key: PropertyKey, name: string): Test[] =>
  readRow([{ [key]: matcher(Check.Some, tagsNamed(name)) }])
