import { passes, rankOf, type Scan } from './keys'

/** Finds the least and the greatest item. */
export const bounds: Scan<undefined> = (items, advance, by, _max, keys) => {
  let low = NaN
  let high = NaN
  let least: unknown
  let greatest: unknown
  for (let i = 0, length = items.length; advance ? advance() : i < length; i++) {
    const item = items[advance ? 0 : i]
    const rank = rankOf(item, by, keys)
    if (passes(rank, low, false, undefined) && rank === rank) {
      low = rank
      least = item
    }
    if (passes(rank, high, true, undefined) && rank === rank) {
      high = rank
      greatest = item
    }
  }
  return low === low ? [least, greatest] : undefined
}
