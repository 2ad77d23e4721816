import type { FindBest, FindIndex, FindOwnBest } from './types/functions'
import { search } from './kernels/search'
import { readOrder } from './rules'
import { scanner } from './bind-order'
import type { AnyBy, AnyRules, By, Direction, Rule, SourcesOf, Usable } from './types/keys'

/**
 * Makes a function that finds the best item of any iterable, or `undefined` if no item has a key. The
 * first of equals wins.
 * @throws TypeError for an unknown direction, or a `by` that is neither a name nor a function.
 * @example
 * const leader = extremum('max', 'score')
 * leader([{ score: 3 }, { score: 7 }]) // => { score: 7 }
 * extremum('min')([4, null, 2]) // => 2
 */
export function extremum<Item = unknown, const Rules extends AnyRules<Item> = readonly Rule<Item>[]>(
  rules: Rules,
): FindBest<Item, SourcesOf<Rules[number]>>
export function extremum<Item = unknown, const Source extends AnyBy<Item> = By<Item>>(
  direction: Direction,
  by: Source & Usable<Item, Source>,
): FindBest<Item, Source>
export function extremum<D extends Direction>(direction: D): FindOwnBest<D>
/* @__NO_SIDE_EFFECTS__ */
export function extremum(this: unknown, order: unknown, by?: unknown): unknown {
  const run = scanner(this, search, readOrder(order, by))
  return (items: unknown) => run(items, false)
}

/**
 * Like {@link extremum}, but the function returns the position of the best item, or -1.
 * @example
 * extremumIndex('min')([4, 2, 2]) // => 1
 */
export function extremumIndex<Item = unknown, const Rules extends AnyRules<Item> = readonly Rule<Item>[]>(
  rules: Rules,
): FindIndex<Item, SourcesOf<Rules[number]>>
export function extremumIndex<Item = unknown, const Source extends AnyBy<Item> = By<Item>>(
  direction: Direction,
  by: Source & Usable<Item, Source>,
): FindIndex<Item, Source>
export function extremumIndex(direction: Direction): FindIndex<unknown, undefined>
/* @__NO_SIDE_EFFECTS__ */
export function extremumIndex(this: unknown, order: unknown, by?: unknown): unknown {
  const run = scanner(this, search, readOrder(order, by))
  return (items: unknown) => run(items, true)
}
