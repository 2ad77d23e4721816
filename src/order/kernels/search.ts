import { Flag, passes, rankOf, type Scan } from './keys'

/** Finds the best item, or its index. */
export const search: Scan<boolean> = (mode) => (items, by, keys, wantIndex, advance) => {
  let best = NaN
  let bestItem: unknown
  let bestIndex = -1
  for (let i = 0, length = items.length; mode & Flag.Streamed ? advance!() : i < length; i++) {
    const item = items[mode & Flag.Streamed ? 0 : i]
    const rank = rankOf(item, by, keys, mode)
    if (passes(rank, best, keys, mode) && rank === rank) {
      best = rank
      bestItem = item
      bestIndex = i
    }
  }
  return wantIndex ? bestIndex : bestItem
}
