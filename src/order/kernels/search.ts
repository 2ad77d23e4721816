import { asRank, beats, Flag, keyOf, type Kernel, type Loop, type Rank } from './rank'

/**
 * Finds the best item by one rule, or its index. The inner loop only skips items, so it changes nothing but `i`;
 * the build unrolls it. `best` starts as an integer so that integer keys are never made floats.
 */
export const search: Kernel<Loop<boolean>> = (mode) => (items, by, keys, wantIndex) => {
  let best = 0
  let bestItem: unknown
  let bestIndex = -1
  for (let i = 0, length = items.length; ; i++) {
    let item: unknown
    let rank: Rank
    let step!: IteratorResult<unknown>
    for (; ; i++) {
      if (mode & Flag.Streamed ? (step = items.next()).done : !(i < length))
        return wantIndex ? bestIndex : bestItem
      item = mode & Flag.Streamed ? step.value : items[i]
      rank = asRank(keyOf(item, by, keys, mode), keys)
      if (bestIndex < 0 || beats(rank, best, keys, mode)) break
    }
    if (rank === rank) {
      best = rank
      bestItem = item
      bestIndex = i
    }
  }
}
