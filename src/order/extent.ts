import type { FindExtent } from './types/functions'
import { bounds } from './kernels/bounds'
import { rankingOf } from './rules'
import { scanner } from './bind-order'
import type { AnyBy, By, Usable } from './types/keys'

/**
 * Makes a function that finds the least and the greatest item in one pass, or `undefined` if no item has
 * a key.
 * @example
 * extent()([3, 9, NaN, 1]) // => [1, 9]
 * extent('length')(['fig', 'a', 'pear']) // => ['a', 'pear']
 */
export function extent(): FindExtent<unknown, undefined>
export function extent<Item = unknown, const Source extends AnyBy<Item> = By<Item>>(
  by: Source & Usable<Item, Source>,
): FindExtent<Item, Source>
/* @__NO_SIDE_EFFECTS__ */
export function extent(this: unknown, by?: unknown): unknown {
  const run = scanner(this, bounds, rankingOf('min', by))
  return (items: unknown) => run(items, undefined)
}
