import { scanner } from './bind-kernels'
import { rankingOf } from './check-key'
import { bounds } from './kernels/bounds'
import type { FindExtent } from './types/functions'
import type { AnyBy, ByFor, ComparedArguments, FunctionCompared, NameCompared } from './types/keys'
import type { ComparingBy, KeysBy, Usable } from './types/sources'

/**
 * Makes a function that finds the least and the greatest item in one pass, or `undefined` if no item has
 * a key.
 * @example
 * extent()([3, 9, NaN, 1]) // => [1, 9]
 * extent('length')(['fig', 'a', 'pear']) // => ['a', 'pear']
 */
export function extent(): FindExtent<unknown, undefined>
export function extent<Item>(...rest: NameCompared<Item>): FindExtent<Item>
export function extent<Item>(...rest: FunctionCompared<Item>): FindExtent<Item>
export function extent<Item>(...rest: ComparedArguments<Item>): FindExtent<Item | null | undefined>
export function extent<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  by: Source,
  options: ComparingBy<Item, Source, Keys>,
): FindExtent<Item, [by: Source, keys: Keys]>
export function extent<Item = unknown, const Source extends AnyBy<Item> = never>(
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
): FindExtent<Item, Source>
/* @__NO_SIDE_EFFECTS__ */
export function extent(this: unknown, by?: unknown, options?: unknown): unknown {
  // In `names.map(extent)`, an index stands where the options would.
  const run = scanner(
    this,
    'bounds',
    bounds,
    rankingOf(0, by, typeof options === 'number' ? undefined : options),
  )
  return (items: unknown) => run(items, undefined)
}
