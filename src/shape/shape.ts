import { operationsOf } from './layouts'
import type { Shape } from './types/operations'
import type { Layout } from './types/data'

/**
 * The operations for one layout. The layout alone decides what a leaf is. Cheap enough to call in a hot
 * function.
 * @throws TypeError for an unknown layer, RangeError for more than 8 layers.
 * @example
 * function double<A extends Arity>(arity: A, data: Data<A, number>) {
 *   return shape(arity).map(data, (n) => n * 2)
 * }
 * double('single', 1) // => 2
 * double('pair', [1, 2]) // => [2, 4]
 */
/* @__NO_SIDE_EFFECTS__ */
export function shape<const L extends Layout>(layout: L): Shape<L> {
  return operationsOf(layout) as Shape<L>
}
