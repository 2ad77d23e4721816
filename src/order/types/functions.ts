import type { Within } from '../../common/types'
import type { Extremum } from './extremum'
import type { AnyItems, Direction, ItemOf, Orderable, OrNone } from './keys'

/** The parameter of a function that orders `Items`: they must be `Item`s and have usable keys. */
type Given<Items, Sources> = Items & Orderable<ItemOf<Items>, Sources>

type ItemsOf<Item> = Iterable<Item> | []

/** What `extremum` returns. `Sources` are the order's `by`s. */
export type FindBest<Item, Sources> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
) => ItemOf<Items> | OrNone<Items, Sources>

export type FindOwnBest<D extends Direction> = <const Items extends AnyItems>(
  items: Given<Items, undefined>,
) => Within<Extremum<D, Items>, ItemOf<Items> | undefined>

export type FindIndex<Item, Sources> = <Items extends ItemsOf<Item>>(items: Given<Items, Sources>) => number

export type FindTop<Item, Sources> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
  k: number,
) => ItemOf<Items>[]

export type FindExtent<Item, Sources> = <Items extends ItemsOf<Item>>(
  items: Given<Items, Sources>,
) => [least: ItemOf<Items>, greatest: ItemOf<Items>] | OrNone<Items, Sources>

/**
 * A priority queue. Iterating it gives the items best first and leaves it intact.
 * @example
 * const queue: Heap<number> = heap<number>('min')
 * queue.pushAll([3, 1, 2])
 * queue.pop() // => 1
 */
export interface Heap<Item> extends Iterable<Item> {
  /** How many items it holds. */
  readonly size: number
  /** Adds an item in O(log n). Its key is read now, once. */
  push(item: Item): void
  /** Adds every item, or none if reading one of them throws. */
  pushAll(items: Iterable<Item>): void
  /** Removes and returns the best item in O(log n). */
  pop(): Item | undefined
  /** The best item, left in place. */
  peek(): Item | undefined
  /** Removes every item. */
  clear(): void
  /** Removes every item and returns them, best first. */
  drain(): Item[]
}

/**
 * The last argument of {@link heap}.
 * @example
 * const options: HeapOptions = { stable: true }
 * heap<string>('min', 'length', options).size // => 0
 */
export interface HeapOptions {
  /** Keep items with equal keys in insertion order. Off by default, which is faster. */
  readonly stable?: boolean
}
