import { asRank, Flag, keyOf, type Rank, type Scan } from './rank'

/** Finds the least and the greatest item, with loops like those of `search`. */
export const bounds: Scan<undefined> = (mode) => (items, by, keys, _goal, advance) => {
  let low = 0
  let high = 0
  let ends: unknown[] | undefined
  for (let i = 0, length = items.length; ; i++) {
    let item: unknown
    let rank: Rank
    for (; ; i++) {
      if (!(mode & Flag.Streamed ? advance!() : i < length)) return ends
      item = items[mode & Flag.Streamed ? 0 : i]
      const key = keyOf(item, by, keys, mode)
      rank = asRank(key, keys)
      if (ends === undefined || rank < low || rank > high) break
    }
    if (rank !== rank) continue
    if (ends === undefined) {
      low = high = rank
      ends = [item, item]
    } else if (rank < low) {
      low = rank
      ends[0] = item
    } else {
      high = rank
      ends[1] = item
    }
  }
}
