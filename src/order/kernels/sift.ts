import { passes, rankOf, type Rank, type Scan } from './keys'

/** Takes an item and returns the rank that later items must beat, or `NaN` while any will do. */
export type Offer = (item: unknown, rank: Rank) => Rank

/** Offers the items that beat the current bar, and those with no key. */
export const sift: Scan<Offer> = (items, advance, by, max, keys, offer) => {
  const { compare } = keys
  let bar = NaN
  for (let i = 0, length = items.length; advance ? advance() : i < length; i++) {
    const item = items[advance ? 0 : i]
    const rank = rankOf(item, by, keys)
    if (passes(rank, bar, max, compare)) bar = offer(item, rank)
  }
}
