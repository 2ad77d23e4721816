import type { Column } from './column'
import { compareRanks, Flag, rankOf, trails, type Kernel, type Loop, type Rank } from './rank'

const enum Sift {
  /** Up to this `k`, each newcomer is moved to its place. Past it, `k` newcomers gather and are sorted at once. */
  MostInserted = 32,
}

export interface Shortlist {
  readonly column: Column
  /** At least 1. */
  readonly k: number
}

/** Finds the best `k` items in order, and perhaps some after them. */
export const sift: Kernel<Loop<Shortlist>> = (mode) => (items, by, keys, goal) => {
  const { column, k } = goal
  const { ranks, next } = column
  const inserts = k <= Sift.MostInserted
  // The first `count` slots are in use, and the rest are free. `last` holds the item that a newcomer must beat.
  const slots: number[] = []
  const held: unknown[] = []
  let count = 0
  let last = -1
  let bar = 0
  scan: for (let i = 0, length = items.length; ; i++) {
    let item: unknown
    let rank: Rank
    let step!: IteratorResult<unknown>
    for (; ; i++) {
      if (mode & Flag.Streamed ? (step = items.next()).done : !(i < length)) break scan
      item = mode & Flag.Streamed ? step.value : items[i]
      rank = rankOf(item, by, keys, mode)
      if (last < 0 || !trails(rank, bar, mode)) break
    }
    if (count === slots.length) slots.push(count)
    const slot = slots[count]
    ranks[slot] = rank
    next?.read(item, slot)
    // Most items that get here tie with the last, and then lose. They have the shortest way back to the loop.
    const ties = !(mode & Flag.Compares) && last >= 0 && rank === bar
    if (ties && (next === undefined || next.compare(slot, last) >= 0)) continue
    if (inserts) {
      let at = count
      for (; at > 0; at--) {
        const other = slots[at - 1]
        const order = compareRanks(rank, ranks[other], keys, mode)
        if (order > 0 || (order === 0 && (next === undefined || next.compare(slot, other) >= 0))) break
        slots[at] = other
      }
      slots[at] = slot
      if (at === k) continue
    } else if (last >= 0 && column.compare(slot, last) >= 0) continue
    held[slot] = item
    if (++count < (inserts ? k : 2 * k)) continue
    if (!inserts) column.sort(slots)
    count = k
    last = slots[k - 1]
    bar = ranks[last]
  }
  const kept = slots.slice(0, count)
  return (inserts ? kept : column.sort(kept)).map((slot) => held[slot])
}
