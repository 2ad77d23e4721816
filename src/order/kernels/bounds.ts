import { beats, Flag, rankOf, type Kernel, type Loop, type Rank } from './rank'

/** Finds the least and the greatest item, with loops like those of `search`. The mode's direction must be min. */
export const bounds: Kernel<Loop<undefined>> = (mode) => (items, by, keys) => {
  let low = 0
  let high = 0
  let ends: unknown[] | undefined
  for (let i = 0, length = items.length; ; i++) {
    let item: unknown
    let rank: Rank
    let step!: IteratorResult<unknown>
    let isHigh = true
    for (; ; i++) {
      if (mode & Flag.Streamed ? (step = items.next()).done : !(i < length)) return ends
      item = mode & Flag.Streamed ? step.value : items[i]
      rank = rankOf(item, by, keys, mode)
      if (ends === undefined || beats(high, rank, keys, mode)) break
      if (beats(rank, low, keys, mode)) {
        isHigh = false
        break
      }
    }
    if (rank !== rank) continue
    if (ends === undefined) {
      low = high = rank
      ends = [item, item]
    } else if (isHigh) {
      high = rank
      ends[1] = item
    } else {
      low = rank
      ends[0] = item
    }
  }
}
