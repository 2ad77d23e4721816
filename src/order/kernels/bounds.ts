import { Flag, passes, rankOf, type Scan } from './keys'

/** Finds the least and the greatest item. */
export const bounds: Scan<undefined> = (mode) => (items, by, keys, _goal, advance) => {
  let low = NaN
  let high = NaN
  let least: unknown
  let greatest: unknown
  for (let i = 0, length = items.length; mode & Flag.Streamed ? advance!() : i < length; i++) {
    const item = items[mode & Flag.Streamed ? 0 : i]
    const rank = rankOf(item, by, keys, mode)
    if (passes(rank, low, keys, 0) && rank === rank) {
      low = rank
      least = item
    }
    if (passes(rank, high, keys, Flag.Max) && rank === rank) {
      high = rank
      greatest = item
    }
  }
  return low === low ? [least, greatest] : undefined
}
