import { refuse } from '../common/check'
import { Check } from './check-kind'
import { matcher } from './matcher'
import type { MakeAllOf, MakeArrayOf } from './types/pattern'

/**
 * Matches an array whose items all match. Spread it into an array pattern, once and anywhere, for the rest
 * of the items.
 * @example
 * const run = dispatch<[(string | number)[]]>()
 *   .on([['sum', ...arrayOf(is.number)]], ([, ...terms]) => terms.reduce((a, b) => a + b, 0))
 *   .otherwise(() => NaN)
 * run(['sum', 1, 2]) // => 3
 */
export const arrayOf = /* @__NO_SIDE_EFFECTS__ */ ((pattern: unknown): unknown =>
  // An array pattern that holds nothing but a rest, so that spreading it gives the rest. That is a function,
  // since `typeof` is the quickest way to rule the other items out.
  [Object.assign(function rest() {}, matcher(Check.Items, pattern))]) as MakeArrayOf

/**
 * Matches what all of the patterns match.
 * @example
 * const isAborted = (thrown: unknown) =>
 *   match(thrown)
 *     .on(allOf(instanceOf(Error), { message: 'aborted' }), () => true)
 *     .otherwise(() => false)
 * isAborted(new Error('aborted')) // => true
 */
export const allOf = /* @__NO_SIDE_EFFECTS__ */ ((...patterns: unknown[]): unknown =>
  patterns.length > 0
    ? matcher(Check.AllOf, patterns)
    : refuse('allOf needs at least one pattern', patterns)) as MakeAllOf
