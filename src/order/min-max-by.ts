import { MIN_ITEMS, searchKernel } from './private-copies'
import { pasted } from '../common/site'
import { Flag, type KeySource, type Mode, type Scan } from './kernels/rank'
import { search } from './kernels/search'
import { modeOf, plainKeys } from './check-key'
import { loopOf, scan } from './iterate'
import type { AnyItems, By, Key, Orderable, OrNone } from './types/keys'

const findBy = (site: unknown, items: unknown, by: KeySource, direction: Mode): unknown => {
  const mode = direction | modeOf(by)
  const own = pasted<Scan<boolean>>(site)
  // A call of its own: V8 then inlines the shared loop into the caller, and the caller's arrow into it.
  // Below 32 items that beats even a kernel that the plugin pasted.
  if (Array.isArray(items) && items.length < (own ? 32 : MIN_ITEMS)) {
    return loopOf(search, mode)(items, by, plainKeys, false)
  }
  return scan(own ?? searchKernel(search, by, mode, items), items, by, mode, plainKeys, false)
}

/**
 * The item with the least key, or `undefined` if no item has one. The first of equals wins.
 * @example
 * minBy(['pear', 'fig', 'yam'], (word) => word.length) // => 'fig'
 */
export function minBy<
  Item,
  Items extends AnyItems,
  const Source extends keyof NonNullable<Item> | ((item: Item) => Key) = By<Item>,
>(items: Items & Iterable<Item>, by: Source & Orderable<Item, Source>): Item | OrNone<Items, Source>
export function minBy(this: unknown, items: unknown, by: unknown): unknown {
  return findBy(this, items, by as KeySource, 0)
}

/**
 * The item with the greatest key, or `undefined` if no item has one. The first of equals wins.
 * @example
 * maxBy([{ score: 3 }, { score: 7 }], 'score') // => { score: 7 }
 */
export function maxBy<
  Item,
  Items extends AnyItems,
  const Source extends keyof NonNullable<Item> | ((item: Item) => Key) = By<Item>,
>(items: Items & Iterable<Item>, by: Source & Orderable<Item, Source>): Item | OrNone<Items, Source>
export function maxBy(this: unknown, items: unknown, by: unknown): unknown {
  return findBy(this, items, by as KeySource, Flag.Max)
}
