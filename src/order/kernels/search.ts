import { asRank, beats, Flag, isAbsent, keyOf, type Scan } from './keys'

/** Finds the best item, or its index. */
export const search: Scan<boolean> = (mode) => (items, by, keys, wantIndex, advance) => {
  let best = NaN
  let bestItem: unknown
  let bestIndex = -1
  for (let i = 0, length = items.length; mode & Flag.Streamed ? advance!() : i < length; i++) {
    const item = items[mode & Flag.Streamed ? 0 : i]
    // Not `rankOf`: its branch for an absent item has seldom run, and such a branch stops V8 from peeling the loop.
    if (isAbsent(item, mode)) continue
    const key = keyOf(item, by, mode)
    const rank = asRank(key, keys)
    if (beats(rank, best, keys, mode) || (bestIndex < 0 && rank === rank)) {
      best = rank
      bestItem = item
      bestIndex = i
    }
  }
  return wantIndex ? bestIndex : bestItem
}
