import { asRank, beats, Flag, keyOf, type Rank, type Scan } from './rank'

/**
 * Finds the best item, or its index. The inner loop only skips items, so it changes nothing but `i`; the build
 * unrolls it. `best` starts as an integer so that integer keys are never made floats.
 */
export const search: Scan<boolean> = (mode) => (items, by, keys, wantIndex, advance) => {
  let best = 0
  let bestItem: unknown
  let bestIndex = -1
  for (let i = 0, length = items.length; ; i++) {
    let item: unknown
    let rank: Rank
    for (; ; i++) {
      if (!(mode & Flag.Streamed ? advance!() : i < length)) return wantIndex ? bestIndex : bestItem
      item = items[mode & Flag.Streamed ? 0 : i]
      const key = keyOf(item, by, keys, mode)
      rank = asRank(key, keys)
      if (bestIndex < 0 || beats(rank, best, keys, mode)) break
    }
    if (rank === rank) {
      best = rank
      bestItem = item
      bestIndex = i
    }
  }
}
