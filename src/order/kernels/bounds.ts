import { Flag, rankOf, type Scan } from './keys'

/** Finds the least and the greatest item. */
export const bounds: Scan<undefined> = (mode) => (items, by, keys, _goal, advance) => {
  let low = NaN
  let high = NaN
  let least: unknown
  let greatest: unknown
  for (let i = 0, length = items.length; mode & Flag.Streamed ? advance!() : i < length; i++) {
    const item = items[mode & Flag.Streamed ? 0 : i]
    const rank = rankOf(item, by, keys, mode)
    if (!(rank >= low) && rank === rank) {
      low = rank
      least = item
    }
    if (!(rank <= high) && rank === rank) {
      high = rank
      greatest = item
    }
  }
  return low === low ? [least, greatest] : undefined
}
