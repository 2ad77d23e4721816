import { modeOf, plainKeys, rankingOf } from './check-key'
import { inMode, scan } from './iterate'
import { Flag, type Items, type KeySource, type Loop, type Mode } from './kernels/rank'
import { search } from './kernels/search'
import { MIN_ITEMS, searchCopy } from './private-copies'
import { leaveShortcut, pastedAt } from './site-kernels'
import type { AnyItems, ItemOf, OrNone } from './types/items'
import type { By, Comparing, Key, NamesOf } from './types/keys'
import type { KeysBy, Orderable } from './types/sources'

type ByOf<Item, Keys> = keyof NonNullable<Item> | NamesOf<NonNullable<Item>> | ((item: Item) => Keys)

function findOnOwnKernel(
  site: unknown,
  items: unknown,
  source: unknown,
  options: unknown,
  direction: Mode,
): unknown {
  const { by, mode, keys } = rankingOf(direction, source, options)
  const own = pastedAt<Loop<boolean>>(site, 'search')
  if (own) leaveShortcut(site, inMode(own, mode), keys)
  return scan(own ?? searchCopy<Loop<boolean>>(by, mode, items) ?? search, items, by, mode, keys, false)
}

const findBy = (site: unknown, items: unknown, by: KeySource, options: unknown, direction: Mode): unknown =>
  // A call of its own: V8 then inlines the shared loop into the caller, and the caller's arrow into it.
  Array.isArray(items) &&
  items.length < MIN_ITEMS &&
  !Array.isArray(site) &&
  options === undefined &&
  typeof by !== 'object'
    ? inMode(search, direction | modeOf(by))(items as unknown as Items, by, plainKeys, false)
    : findOnOwnKernel(site, items, by, options, direction)

/**
 * The item with the least key, or `undefined` if no item has one. The first of equals wins.
 * @example
 * minBy(['pear', 'fig', 'yam'], (word) => word.length) // => 'fig'
 */
export function minBy<Item, Items extends AnyItems, const Source extends ByOf<Item, unknown>>(
  items: Items & Iterable<Item>,
  by: Source,
  options: Comparing<KeysBy<Item, NoInfer<Source>>>,
): Item | OrNone<Items, Source>
export function minBy<Item, Items extends AnyItems, const Source extends ByOf<Item, Key> = By<Item>>(
  items: Items & Iterable<Item>,
  by: (Source & Orderable<Item, Source>) | Comparing<NonNullable<ItemOf<Items>>>,
): Item | OrNone<Items, Source>
export function minBy(this: unknown, items: unknown, by: unknown, options?: unknown): unknown {
  return findBy(this, items, by as KeySource, options, 0)
}

/**
 * The item with the greatest key, or `undefined` if no item has one. The first of equals wins.
 * @example
 * maxBy([{ score: 3 }, { score: 7 }], 'score') // => { score: 7 }
 */
export function maxBy<Item, Items extends AnyItems, const Source extends ByOf<Item, unknown>>(
  items: Items & Iterable<Item>,
  by: Source,
  options: Comparing<KeysBy<Item, NoInfer<Source>>>,
): Item | OrNone<Items, Source>
export function maxBy<Item, Items extends AnyItems, const Source extends ByOf<Item, Key> = By<Item>>(
  items: Items & Iterable<Item>,
  by: (Source & Orderable<Item, Source>) | Comparing<NonNullable<ItemOf<Items>>>,
): Item | OrNone<Items, Source>
export function maxBy(this: unknown, items: unknown, by: unknown, options?: unknown): unknown {
  return findBy(this, items, by as KeySource, options, Flag.Max)
}
