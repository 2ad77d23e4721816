import type { Column } from './kernels/column'

const enum Sort {
  /** A range this short is sorted by insertion. */
  Short = 24,
  /** More buckets than this would not stay in the cache. */
  Buckets = 4096,
  /** Each level may peel off as little as one outlier. After this many, the engine's sort takes over. */
  Levels = 8,
}

/** Writes `part` over `slots`, from a place on. */
function restore(slots: number[], from: number, part: number[]): void {
  for (const slot of part) slots[from++] = slot
}

function insert(slots: number[], from: number, to: number, estimates: number[]): void {
  for (let i = from + 1; i < to; i++) {
    const slot = slots[i]
    const value = estimates[slot]
    let at = i
    for (; at > from && value < estimates[slots[at - 1]]; at--) slots[at] = slots[at - 1]
    slots[at] = slot
  }
}

/** Sorts a range by estimate, stably: deals it into buckets of equal width, and then sorts each of those. */
function deal(slots: number[], from: number, to: number, estimates: number[], level: number): void {
  if (to - from <= Sort.Short) return insert(slots, from, to, estimates)
  if (level === Sort.Levels)
    return restore(
      slots,
      from,
      slots.slice(from, to).sort((a, b) => estimates[a] - estimates[b]),
    )
  let least = Infinity
  let most = -Infinity
  for (let i = from; i < to; i++) {
    const value = estimates[slots[i]]
    if (value < least) least = value
    if (value > most) most = value
  }
  if (least === most) return
  const buckets = Math.min((to - from) >> 1, Sort.Buckets)
  const scale = (buckets - 1) / (most - least)
  const cards = slots.slice(from, to)
  // First the size of each bucket, then where its next slot goes, and so at last where it ends.
  const ends = new Array<number>(buckets).fill(0)
  for (let i = 0; i < cards.length; i++) ends[((estimates[cards[i]] - least) * scale) | 0]++
  for (let bucket = 0, start = from; bucket < buckets; bucket++) {
    const size = ends[bucket]
    ends[bucket] = start
    start += size
  }
  for (let i = 0; i < cards.length; i++) slots[ends[((estimates[cards[i]] - least) * scale) | 0]++] = cards[i]
  for (let bucket = 0; bucket < buckets; from = ends[bucket++]) {
    if (ends[bucket] - from > 1) deal(slots, from, ends[bucket], estimates, level + 1)
  }
}

/** Sorts slots, stably, by their estimates. Only those whose estimates are equal are compared by the rules. */
export function sortSlots(slots: number[], estimates: number[], column: Column): void {
  deal(slots, 0, slots.length, estimates, 0)
  for (let from = 0, to = 1; to < slots.length; from = to++) {
    const value = estimates[slots[from]]
    let inOrder = true
    for (; to < slots.length && estimates[slots[to]] === value; to++)
      inOrder &&= column.compare(slots[to - 1], slots[to]) <= 0
    if (!inOrder) restore(slots, from, column.sort(slots.slice(from, to)))
  }
}
