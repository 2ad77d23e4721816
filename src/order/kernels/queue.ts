import { Flag, type Compare, type Mode, type Rank } from './keys'

function before(a: Rank, b: Rank, mode: Mode, compare: Compare | undefined): boolean {
  return mode === 0 ? a < b : mode === Flag.Max ? a > b : compare!(a, b) < 0
}

/**
 * A binary heap over ranks that are never missing, in parallel arrays. With `turns`, equal ranks leave in
 * order of their turn. Slots past `length` hold 0, which releases the item and keeps number arrays unboxed.
 * `turns` is compared with `undefined` because a test of truth costs V8 five comparisons.
 */
export class Queue {
  declare length: number
  declare ranks: Rank[]
  declare items: unknown[]
  declare turns: number[] | undefined
  declare readonly mode: Mode
  declare readonly compare: Compare | undefined

  constructor(mode: Mode, compare: Compare | undefined, stable: boolean) {
    this.length = 0
    this.ranks = []
    this.items = []
    this.turns = stable ? [] : undefined
    this.mode = mode & (Flag.Max | Flag.Compound)
    this.compare = compare
  }

  add(item: unknown, rank: Rank, turn: number): void {
    this.place(this.length++, item, rank, turn)
  }

  /** Removes the first item. The queue must not be empty. */
  take(): unknown {
    const { ranks, items, turns, mode, compare } = this
    const first = items[0]
    const last = --this.length
    // The hole sinks to the bottom with one branch-free comparison a level; the last item rises from there.
    let hole = 0
    for (let child = 1; child < last; child = (hole << 1) + 1) {
      const left = ranks[child]
      const right = ranks[child + 1]
      const rightWinsTie = turns !== undefined && turns[child + 1] < turns[child]
      child += rightWinsTie ? +!before(left, right, mode, compare) : +before(right, left, mode, compare)
      if (turns !== undefined) turns[hole] = turns[child]
      ranks[hole] = ranks[child]
      items[hole] = items[child]
      hole = child
    }
    if (hole < last) this.place(hole, items[last], ranks[last], turns?.[last] ?? 0)
    items[last] = ranks[last] = 0
    return first
  }

  /** Puts an item in the hole, or as far above it as it belongs. */
  place(hole: number, item: unknown, rank: Rank, turn: number): void {
    const { ranks, items, turns, mode, compare } = this
    while (hole > 0) {
      const parent = (hole - 1) >> 1
      const above = ranks[parent]
      const winsTie = turns !== undefined && turn < turns[parent]
      if (winsTie ? before(above, rank, mode, compare) : !before(rank, above, mode, compare)) break
      ranks[hole] = above
      items[hole] = items[parent]
      if (turns !== undefined) turns[hole] = turns[parent]
      hole = parent
    }
    ranks[hole] = rank
    items[hole] = item
    if (turns !== undefined) turns[hole] = turn
  }

  /** Every item in the order `take` would give them. The queue is left as it is. */
  sorted(): unknown[] {
    const copy = new Queue(this.mode, this.compare, false)
    copy.length = this.length
    copy.ranks = this.ranks.slice(0, this.length)
    copy.items = this.items.slice(0, this.length)
    copy.turns = this.turns?.slice(0, this.length)
    const sorted = []
    while (copy.length > 0) sorted.push(copy.take())
    return sorted
  }
}
