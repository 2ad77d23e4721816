import type { Column } from './kernels/column'
import type { Scratch } from './scratch'

const enum Sort {
  /** A range this short is sorted by insertion. */
  Short = 24,
  /** More buckets than this would not stay in the cache. */
  Buckets = 4096,
  /** Each level may peel off as little as one outlier. After this many, the engine's sort takes over. */
  Levels = 8,
}

/** Has `sort` put a range in order, as a plain array. */
function sortRange(slots: Int32Array, from: number, to: number, sort: (part: number[]) => number[]): void {
  const part = new Array<number>(to - from)
  for (let i = from; i < to; i++) part[i - from] = slots[i]
  for (const slot of sort(part)) slots[from++] = slot
}

function insert({ slots, estimates }: Scratch, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const slot = slots[i]
    const value = estimates[slot]
    let at = i
    for (; at > from && value < estimates[slots[at - 1]]; at--) slots[at] = slots[at - 1]
    slots[at] = slot
  }
}

/** Sorts a range by estimate, stably: deals it into buckets of equal width, and then sorts each of those. */
function deal(scratch: Scratch, from: number, to: number, level: number): void {
  if (to - from <= Sort.Short) return insert(scratch, from, to)
  const { slots, cards, estimates } = scratch
  if (level === Sort.Levels)
    return sortRange(slots, from, to, (part) => part.sort((a, b) => estimates[a] - estimates[b]))
  let least = Infinity
  let most = -Infinity
  for (let i = from; i < to; i++) {
    const value = estimates[(cards[i] = slots[i])]
    if (value < least) least = value
    if (value > most) most = value
  }
  if (least === most) return
  const buckets = Math.min((to - from) >> 1, Sort.Buckets)
  const scale = (buckets - 1) / (most - least)
  // First the size of each bucket, then where its next slot goes, and so at last where it ends.
  const ends = new Array<number>(buckets).fill(0)
  for (let i = from; i < to; i++) ends[((estimates[cards[i]] - least) * scale) | 0]++
  for (let bucket = 0, start = from; bucket < buckets; bucket++) {
    const size = ends[bucket]
    ends[bucket] = start
    start += size
  }
  for (let i = from; i < to; i++) slots[ends[((estimates[cards[i]] - least) * scale) | 0]++] = cards[i]
  for (let bucket = 0; bucket < buckets; from = ends[bucket++]) {
    if (ends[bucket] - from > 1) deal(scratch, from, ends[bucket], level + 1)
  }
}

/** Sorts `length` slots, stably, by their estimates. Only those whose estimates are equal are compared by the rules. */
export function sortSlots(scratch: Scratch, length: number, column: Column): void {
  const { slots, estimates } = scratch
  deal(scratch, 0, length, 0)
  for (let from = 0, to = 1; to < length; from = to++) {
    const value = estimates[slots[from]]
    let inOrder = true
    for (; to < length && estimates[slots[to]] === value; to++)
      inOrder &&= column.compare(slots[to - 1], slots[to]) <= 0
    if (!inOrder) sortRange(slots, from, to, (part) => column.sort(part))
  }
}
