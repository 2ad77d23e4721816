import { passes, rankOf, type Scan } from './keys'

/** Finds the best item, or its index. */
export const search: Scan<boolean> = (items, advance, by, max, keys, wantIndex) => {
  const { compare } = keys
  let best = NaN
  let bestItem: unknown
  let bestIndex = -1
  for (let i = 0, length = items.length; advance ? advance() : i < length; i++) {
    const item = items[advance ? 0 : i]
    const rank = rankOf(item, by, keys)
    if (passes(rank, best, max, compare) && rank === rank) {
      best = rank
      bestItem = item
      bestIndex = i
    }
  }
  return wantIndex ? bestIndex : bestItem
}
