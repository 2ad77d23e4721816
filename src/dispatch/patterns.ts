import { callable, refuse } from '../common/check'
import type { Within } from '../common/types'
import { Check } from './check-kind'
import { matcher, ROLES } from './matcher'
import type { AnyCallable } from './types/basic'
import type { Hinted, OptionHints } from './types/hint'
import type {
  AnyPattern,
  CheckedClass,
  Guard,
  InstanceOf,
  Kind,
  Not,
  OneOf,
  PatternFor,
  Predicate,
  Wildcard,
} from './types/pattern'

/**
 * Matches anything.
 * @example
 * const both = dispatch<[boolean, boolean]>()
 *   .on([true, true], () => 'yes')
 *   .on([_, _], () => 'no')
 *   .exhaustive()
 * both(true, false) // => 'no'
 */
export const _: Wildcard = /* @__PURE__ */ matcher(Check.All)

/**
 * Matches by `typeof`. `is.object` matches neither `null` nor a function.
 * @example
 * const size = dispatch<[string | number]>()
 *   .on([is.string], (text) => text.length)
 *   .on([is.number], (n) => n)
 *   .exhaustive()
 * size('abc') // => 3
 */
export const is: {
  readonly string: Kind<'string'>
  readonly number: Kind<'number'>
  readonly bigint: Kind<'bigint'>
  readonly boolean: Kind<'boolean'>
  readonly symbol: Kind<'symbol'>
  readonly undefined: Kind<'undefined'>
  readonly function: Kind<'function'>
  readonly object: Kind<'object'>
} = /* @__PURE__ */ (() => {
  const names = ['string', 'number', 'bigint', 'boolean', 'symbol', 'undefined', 'function', 'object']
  return Object.freeze(
    Object.fromEntries(names.map((name) => [name, matcher(Check.TypeOf, name)])),
  ) as typeof is
})()

/**
 * Matches what any of the patterns matches.
 * @example
 * const isBlank = dispatch<[string | null]>()
 *   .on([oneOf('', null)], () => true)
 *   .otherwise(() => false)
 * isBlank(null) // => true
 */
export function oneOf<T, const Patterns extends readonly (PatternFor<T> | AnyPattern)[]>(
  ...patterns: Patterns | OptionHints<T>
): OneOf<Patterns, T>
/* @__NO_SIDE_EFFECTS__ */
export function oneOf(...patterns: unknown[]): unknown {
  if (patterns.length === 0) refuse('oneOf needs at least one pattern', patterns)
  return matcher(Check.Some, patterns)
}

/**
 * Matches what the pattern does not.
 * @example
 * const shout = dispatch<[string | null]>()
 *   .on([not(null)], (text) => text.toUpperCase())
 *   .otherwise(() => '')
 * shout('hi') // => 'HI'
 */
/* @__NO_SIDE_EFFECTS__ */
export function not<T, const P extends PatternFor<T> | AnyPattern>(pattern: Hinted<P, T>): Not<P, T> {
  return matcher(Check.None, pattern)
}

/**
 * Matches instances of a class. The checker compares classes by their members, so give sibling classes a
 * member that tells them apart.
 * @example
 * const time = dispatch<[Date | number]>()
 *   .on([instanceOf(Date)], (date) => date.getTime())
 *   .on([is.number], (n) => n)
 *   .exhaustive()
 * time(new Date(5)) // => 5
 */
/* @__NO_SIDE_EFFECTS__ */
export function instanceOf<Class extends AnyCallable>(of: CheckedClass<Class>): InstanceOf<Class> {
  return matcher(Check.InstanceOf, callable(of, ROLES.instanceOf))
}

/**
 * Matches what the predicate accepts. It runs only if no earlier row matched and the rest of its own row
 * did. It counts towards exhaustiveness only if it is a type guard.
 * @example
 * const sign = dispatch<[number]>()
 *   .on([when((n) => n < 0)], () => '-')
 *   .otherwise(() => '+')
 * sign(-2) // => '-'
 */
// Were `Narrowed` bound by `T`, the checker would put all of `T` in place of what a generic guard says.
export function when<T, Narrowed>(
  predicate: (value: T) => value is Within<Narrowed, NoInfer<T>>,
): Guard<T, Narrowed>
export function when<T>(predicate: (value: T) => unknown): Predicate<T>
/* @__NO_SIDE_EFFECTS__ */
export function when(predicate: unknown): unknown {
  return matcher(Check.When, callable(predicate, ROLES.when))
}
