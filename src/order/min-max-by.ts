import { isWorthACopy, scanKernel } from '#engine'
import { pasted } from '../common/site'
import type { Scan } from './kernels/keys'
import { search } from './kernels/search'
import { keySource, plainKeys } from './key'
import { scan } from './scan'
import type { AnyItems, Key, Orderable, OrNone } from './types'

function findBy(site: unknown, items: unknown, given: unknown, max: boolean): unknown {
  const by = keySource(given)
  const own = pasted<Scan<boolean>>(site)
  // A call of its own: V8 then inlines the shared kernel into the caller, and the caller's arrow into it.
  if (!own && Array.isArray(items) && !isWorthACopy(items.length)) {
    return search(items, undefined, by, max, plainKeys, false)
  }
  return scan(own ?? scanKernel('search', search, by, max, items), items, by, max, plainKeys, false)
}

/**
 * The item with the least key, or `undefined` if no item has one. The first of equals wins.
 * @example
 * minBy(['pear', 'fig', 'yam'], (word) => word.length) // => 'fig'
 */
export function minBy<
  Item,
  Items extends AnyItems,
  const Source extends keyof NonNullable<Item> | ((item: Item) => Key) = (item: Item) => number,
>(items: Items & Iterable<Item>, by: Source & Orderable<Item, Source>): Item | OrNone<Items, Source>
export function minBy(this: unknown, items: unknown, by: unknown): unknown {
  return findBy(this, items, by, false)
}

/**
 * The item with the greatest key, or `undefined` if no item has one. The first of equals wins.
 * @example
 * maxBy([{ score: 3 }, { score: 7 }], 'score') // => { score: 7 }
 */
export function maxBy<
  Item,
  Items extends AnyItems,
  const Source extends keyof NonNullable<Item> | ((item: Item) => Key) = (item: Item) => number,
>(items: Items & Iterable<Item>, by: Source & Orderable<Item, Source>): Item | OrNone<Items, Source>
export function maxBy(this: unknown, items: unknown, by: unknown): unknown {
  return findBy(this, items, by, true)
}
