import { beats, Flag, rankOf, type Rank, type Scan } from './rank'

/** Takes an item and returns the rank that later items must beat, or `NaN` while any will do. */
type Offer = (item: unknown, rank: Rank) => Rank

/** Offers the items that beat the current bar, or all of them while there is none. */
export const sift: Scan<Offer> = (mode) => (items, by, keys, offer, advance) => {
  let bar = NaN
  for (let i = 0, length = items.length; mode & Flag.Streamed ? advance!() : i < length; i++) {
    const item = items[mode & Flag.Streamed ? 0 : i]
    const rank = rankOf(item, by, keys, mode)
    if (bar !== bar || beats(rank, bar, keys, mode)) bar = offer(item, rank)
  }
}
