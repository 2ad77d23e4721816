import { hasFields, refuse, type Callable } from '../common/check'
import { Limit } from '../common/limits'
import { Check } from './check-kind'
import { MATCHER, type Matcher } from './matcher'

/** Where a value is found: an argument, then fields. Every field's owner is tested before it is read. */
export interface Place {
  readonly argument: number
  readonly keys: readonly PropertyKey[]
}

/** A pattern, checked and taken apart. All kinds have the same three fields, to keep the walker monomorphic. */
export type Test = { readonly place: Place } & (
  | { readonly kind: Check.In; readonly operand: readonly unknown[] }
  | { readonly kind: Check.TypeOf; readonly operand: string }
  | { readonly kind: Check.HasFields; readonly operand: undefined }
  | { readonly kind: Check.InstanceOf | Check.When; readonly operand: Callable }
  | { readonly kind: Check.All | Check.Some | Check.None; readonly operand: readonly Test[] }
)

const test = (kind: Test['kind'], place: Place, operand?: unknown): Test => ({ kind, place, operand }) as Test

/** Whether the test is made of other tests. */
export const isGroup = (found: Test): found is Extract<Test, { operand: readonly Test[] }> =>
  found.kind >= Check.All

const hasPredicate = (found: Test): boolean =>
  found.kind === Check.When || (isGroup(found) && found.operand.some(hasPredicate))

/** The test with each predicate replaced by the answer that would let it come out as `wanted`. */
const hopeful = (found: Test, wanted: boolean): Test => {
  if (found.kind === Check.When) return test(wanted ? Check.All : Check.Some, found.place, [])
  if (!isGroup(found)) return found
  const parts = found.operand.map((part) => hopeful(part, wanted !== (found.kind === Check.None)))
  return test(found.kind, found.place, parts)
}

/** Orders tests that must all pass so that no predicate runs until everything else allows a match. */
const predicatesLast = (tests: Test[]): Test[] => {
  const late = tests.filter(hasPredicate)
  const mixed = late.length > 1 ? late.filter(isGroup) : []
  return [
    ...tests.filter((found) => !hasPredicate(found)),
    ...mixed.map((found) => hopeful(found, true)),
    ...late,
  ]
}

/** The tests that a value must all pass to match `pattern`. */
const testsFor = (pattern: unknown, place: Place, depth: number): Test[] => {
  if (!hasFields(pattern)) return [test(Check.In, place, [pattern])]
  const matcher = pattern[MATCHER] as Matcher | undefined
  const deeper = (inner: unknown, at = place): Test[] =>
    depth < Limit.PatternDepth
      ? testsFor(inner, at, depth + 1)
      : refuse('A pattern may have at most 32 levels', pattern, RangeError)
  const whole = (inner: unknown): Test => {
    const tests = deeper(inner)
    return tests.length === 1 ? tests[0] : test(Check.All, place, predicatesLast(tests))
  }
  if (!matcher) {
    // A plain object of any realm has a prototype with no prototype of its own, or none at all.
    if (Object.getPrototypeOf(Object.getPrototypeOf(pattern) ?? Object.prototype)) {
      refuse('A pattern must be a literal, a plain object, _, is.*, oneOf, not, instanceOf or when', pattern)
    }
    const fields = Reflect.ownKeys(pattern).flatMap((key) =>
      deeper(pattern[key], { argument: place.argument, keys: [...place.keys, key] }),
    )
    return [test(Check.HasFields, place), ...fields]
  }
  const [kind, operand] = matcher
  if (kind === Check.All) return []
  if (kind === Check.None) return [test(Check.None, place, [whole(operand)])]
  if (kind !== Check.Some) return [test(kind, place, operand)]
  const options = operand.map(whole)
  const values = options.flatMap((option) => (option.kind === Check.In ? option.operand : []))
  const others = options.filter((option) => option.kind !== Check.In)
  const literals = test(Check.In, place, [...new Set(values)])
  return [others.length === 0 ? literals : test(Check.Some, place, [literals, ...others])]
}

/** Checks a row of patterns and returns the tests that the arguments must pass, in order. */
export const readRow = (patterns: unknown): Test[] => {
  if (!Array.isArray(patterns)) return refuse('A row must be an array of patterns', patterns)
  if (patterns.length > Limit.Arguments)
    refuse('A row may have at most 32 arguments', patterns.length, RangeError)
  return predicatesLast(
    [...patterns].flatMap((pattern, argument) => testsFor(pattern, { argument, keys: [] }, 0)),
  )
}
