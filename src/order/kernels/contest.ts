import {
  compareRanks,
  Flag,
  missingLast,
  rankOf,
  trails,
  type Kernel,
  type Link,
  type Loop,
  type Rank,
} from './rank'

/**
 * Carries a verdict on an item through the later rules: negative if it beats the best so far, 0 while they tie.
 * `bests` has that item's ranks by rule, and takes those of a winner.
 */
export type Judge = (item: unknown, bests: Rank[], verdict: number) => number

export const judge: Kernel<Link<Judge>> = (mode) => (by, keys, next, position) => (item, bests, verdict) => {
  const rank = rankOf(item, by, keys, mode)
  if (verdict === 0 && trails(rank, bests[position], mode)) return 1
  if (verdict === 0) verdict = compareRanks(rank, bests[position], keys, mode)
  if (next !== undefined && verdict <= 0) verdict = next(item, bests, verdict)
  if (verdict < 0) bests[position] = rank
  return verdict
}

export interface Contest {
  readonly later: Judge
  /** A missing rank for each later rule. An item must beat these, so one with no key at all never wins. */
  readonly missing: readonly Rank[]
  readonly wantIndex: boolean
}

/**
 * Finds the best item by several rules, or its index. An item that loses by the first is not read further.
 * The loops are those of `search`.
 */
export const contest: Kernel<Loop<Contest>> = (mode) => (items, by, keys, goal) => {
  const { later, missing, wantIndex } = goal
  const bests = missing.slice()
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
      rank = rankOf(item, by, keys, mode)
      if (bestIndex < 0 || !trails(rank, best, mode)) break
    }
    // Most items that get here tie, and then lose. They have the shortest way back to the loop.
    if (!(mode & Flag.Compares) && bestIndex >= 0 && rank === best) {
      if (later(item, bests, 0) < 0) {
        bestItem = item
        bestIndex = i
      }
      continue
    }
    const verdict = bestIndex < 0 ? missingLast(rank, NaN) : compareRanks(rank, best, keys, mode)
    if (verdict <= 0 && later(item, bests, verdict) < 0) {
      best = rank
      bestItem = item
      bestIndex = i
    }
  }
}
