/** The functions that an order gives. Their names keep a consumer's declarations short. */
import type { Within } from '../../common/types'
import type { Extremum } from './extremum'
import type { AnyItems, ItemOf, OrNone } from './items'
import type { Direction } from './keys'
import type { Orderable } from './sources'

/** The parameter of a function that orders `Items`: they must be `Item`s and have usable keys. */
type Given<Items, Sources> = Items & Orderable<ItemOf<Items>, Sources>

type ItemsOf<Item> = Iterable<Item> | []

/**
 * What `extremum` returns. `Sources` are the order's `by`s, where the items may be of any type that has them.
 * @example
 * const leader: FindBest<{ score: number }> = extremum<{ score: number }>('max', 'score')
 * const highest: FindBest<unknown, 'score'> = extremum('max', 'score')
 */
export type FindBest<Item, Sources = never> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
) => ItemOf<Items> | OrNone<Items, Sources>

/**
 * What `extremum` returns when the items are their own keys.
 * @example
 * const largest: FindOwnBest<'max'> = extremum('max')
 */
export type FindOwnBest<D extends Direction> = <const Items extends AnyItems>(
  items: Given<Items, undefined>,
) => Within<Extremum<D, Items>, ItemOf<Items> | undefined>

/**
 * What `extremumIndex` returns.
 * @example
 * const shortest: FindIndex<string> = extremumIndex<string>('min', 'length')
 */
export type FindIndex<Item, Sources = never> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
) => number

/**
 * What `top` returns.
 * @example
 * const longest: FindTop<string> = top<string>('max', 'length')
 */
export type FindTop<Item, Sources = never> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
  k: number,
) => ItemOf<Items>[]

/**
 * What `extent` returns.
 * @example
 * const ends: FindExtent<string> = extent<string>('length')
 */
export type FindExtent<Item, Sources = never> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
) => [least: ItemOf<Items>, greatest: ItemOf<Items>] | OrNone<Items, Sources>

/**
 * What `sorted` returns.
 * @example
 * const byLength: SortItems<string> = sorted<string>('min', 'length')
 */
export type SortItems<Item, Sources = never> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
) => ItemOf<Items>[]

/**
 * What `comparator` returns.
 * @example
 * const byLength: Comparator<string> = comparator('min', 'length')
 */
export type Comparator<Item> = (a: Item, b: Item) => number
