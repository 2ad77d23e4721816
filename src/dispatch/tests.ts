import { hasFields, refuse, type Callable } from '../common/check'
import { MATCHER, type Matcher } from './patterns'

const MAX_ARGUMENTS = 32
const MAX_DEPTH = 32

/** Where a value is found: an argument, then fields. Every field's owner is tested before it is read. */
export interface Place {
  readonly argument: number
  readonly keys: readonly PropertyKey[]
}

/** A pattern, checked and taken apart. All kinds have the same three fields, to keep the walker monomorphic. */
export type Test = { readonly place: Place } & (
  | { readonly kind: 'in'; readonly operand: readonly unknown[] }
  | { readonly kind: 'typeof'; readonly operand: string }
  | { readonly kind: 'hasFields'; readonly operand: undefined }
  | { readonly kind: 'instanceOf' | 'when'; readonly operand: Callable }
  | { readonly kind: 'all' | 'some' | 'none'; readonly operand: readonly Test[] }
)

const test = (kind: Test['kind'], place: Place, operand?: unknown): Test => ({ kind, place, operand }) as Test

const partsOf = (found: Test): readonly Test[] | undefined =>
  found.kind === 'all' || found.kind === 'some' || found.kind === 'none' ? found.operand : undefined

const hasPredicate = (found: Test): boolean => found.kind === 'when' || !!partsOf(found)?.some(hasPredicate)

/** The test with each predicate replaced by the answer that would let it come out as `wanted`. */
function hopeful(found: Test, wanted: boolean): Test {
  if (found.kind === 'when') return test(wanted ? 'all' : 'some', found.place, [])
  const parts = partsOf(found)?.map((part) => hopeful(part, wanted !== (found.kind === 'none')))
  return parts ? test(found.kind, found.place, parts) : found
}

/** Orders tests that must all pass so that no predicate runs until everything else allows a match. */
function predicatesLast(tests: Test[]): Test[] {
  const late = tests.filter(hasPredicate)
  const mixed = late.length > 1 ? late.filter(partsOf) : []
  return [
    ...tests.filter((found) => !hasPredicate(found)),
    ...mixed.map((found) => hopeful(found, true)),
    ...late,
  ]
}

/** The tests that a value must all pass to match `pattern`. */
function testsFor(pattern: unknown, place: Place, depth: number): Test[] {
  if (!hasFields(pattern)) return [test('in', place, [pattern])]
  const matcher = pattern[MATCHER] as Matcher | undefined
  const deeper = (inner: unknown, at = place): Test[] =>
    depth < MAX_DEPTH
      ? testsFor(inner, at, depth + 1)
      : refuse('A pattern may be at most 32 levels deep', pattern, RangeError)
  const whole = (inner: unknown): Test => {
    const tests = deeper(inner)
    return tests.length === 1 ? tests[0] : test('all', place, predicatesLast(tests))
  }
  if (!matcher) {
    // A plain object of any realm has a prototype with no prototype of its own, or none at all.
    if (Object.getPrototypeOf(Object.getPrototypeOf(pattern) ?? Object.prototype)) {
      refuse('A pattern must be a literal, a plain object, _, is.*, oneOf, not, instanceOf or when', pattern)
    }
    const fields = Reflect.ownKeys(pattern).flatMap((key) =>
      deeper(pattern[key], { argument: place.argument, keys: [...place.keys, key] }),
    )
    return [test('hasFields', place), ...fields]
  }
  const [kind, operand] = matcher
  if (kind === 'any') return []
  if (kind === 'not') return [test('none', place, [whole(operand)])]
  if (kind !== 'oneOf') return [test(kind, place, operand)]
  const options = operand.map(whole)
  const values = options.flatMap((option) => (option.kind === 'in' ? option.operand : []))
  const others = options.filter((option) => option.kind !== 'in')
  const literals = test('in', place, [...new Set(values)])
  return [others.length === 0 ? literals : test('some', place, [literals, ...others])]
}

/** Checks a row of patterns and returns the tests that the arguments must pass, in order. */
export function readRow(patterns: unknown): Test[] {
  if (!Array.isArray(patterns))
    return refuse('A row must be an array with one pattern per argument', patterns)
  if (patterns.length > MAX_ARGUMENTS)
    refuse('A row may test at most 32 arguments', patterns.length, RangeError)
  return predicatesLast(
    [...patterns].flatMap((pattern, argument) => testsFor(pattern, { argument, keys: [] }, 0)),
  )
}
