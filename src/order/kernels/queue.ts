import { Flag, type Compare, type Mode, type Rank } from './rank'

const before = (a: Rank, b: Rank, mode: Mode, compare: Compare | undefined): boolean =>
  mode & Flag.Compound ? compare!(a, b) < 0 : mode & Flag.Max ? a > b : a < b

/**
 * A binary heap in parallel arrays. Its ranks are either all missing, and so all equal, or none is. In a stable
 * order, equal ranks leave by their turn. Slots past `length` hold 0, which releases the item and keeps number
 * arrays unboxed.
 */
export class Queue {
  declare length: number
  declare ranks: Rank[]
  declare items: unknown[]
  declare turns: number[]
  /** Read it only into a variable: the build folds those away in a private copy. */
  declare readonly mode: Mode
  declare readonly compare: Compare | undefined

  constructor(mode: Mode, compare: Compare | undefined) {
    this.length = 0
    this.ranks = []
    this.items = []
    this.turns = []
    this.mode = mode
    this.compare = compare
  }

  add(item: unknown, rank: Rank, turn: number): void {
    this.place(this.length++, item, rank, turn)
  }

  /** Removes the first item. The queue must not be empty. */
  take(): unknown {
    const mode = this.mode
    const { ranks, items, turns, compare } = this
    const first = items[0]
    const last = --this.length
    // The hole sinks to the bottom with one branch-free comparison a level; the last item rises from there.
    // The loop has the form that the build unrolls.
    let hole = 0
    let child = 1
    for (; ; child = (hole << 1) + 1) {
      if (child >= last) break
      const left = ranks[child]
      const right = ranks[child + 1]
      child +=
        mode & Flag.Stable && turns[child + 1] < turns[child]
          ? +!before(left, right, mode, compare)
          : +before(right, left, mode, compare)
      if (mode & Flag.Stable) turns[hole] = turns[child]
      ranks[hole] = ranks[child]
      items[hole] = items[child]
      hole = child
    }
    if (hole < last) this.place(hole, items[last], ranks[last], mode & Flag.Stable && turns[last])
    items[last] = ranks[last] = 0
    return first
  }

  /** Puts an item in the hole, or as far above it as it belongs. */
  place(hole: number, item: unknown, rank: Rank, turn: number): void {
    const mode = this.mode
    const { ranks, items, turns, compare } = this
    while (hole > 0) {
      const parent = (hole - 1) >> 1
      const above = ranks[parent]
      const stays =
        mode & Flag.Stable && turn < turns[parent]
          ? before(above, rank, mode, compare)
          : !before(rank, above, mode, compare)
      if (stays) break
      if (mode & Flag.Stable) turns[hole] = turns[parent]
      ranks[hole] = above
      items[hole] = items[parent]
      hole = parent
    }
    if (mode & Flag.Stable) turns[hole] = turn
    ranks[hole] = rank
    items[hole] = item
  }

  /** Every item in the order `take` would give them. The queue is left as it is. */
  sorted(): unknown[] {
    const copy = new Queue(this.mode, this.compare)
    // Added in the order of the array, no item has to move.
    for (let i = 0; i < this.length; i++) copy.add(this.items[i], this.ranks[i], this.turns[i])
    const sorted = []
    while (copy.length > 0) sorted.push(copy.take())
    return sorted
  }
}
