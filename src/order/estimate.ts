import { Flag, type Mode, type Rank } from './kernels/rank'

/** Estimates stay within this of 0, so that the difference of two is finite. */
const LIMIT = 1e300

const roughly = (rank: unknown): number =>
  typeof rank === 'string'
    ? (rank.charCodeAt(0) | 0) * 2 ** 32 + (rank.charCodeAt(1) | 0) * 2 ** 16 + (rank.charCodeAt(2) | 0)
    : Number(rank)

/**
 * A plain number for a rank of any kind, in either direction. Of two items, the one with the lower estimate is the
 * better; equal estimates say nothing. So most comparisons need neither the rule nor a call.
 */
export function estimate(rank: Rank, mode: Mode): number {
  if (mode & Flag.Compares) return 0
  const near = typeof rank === 'number' ? rank : roughly(rank)
  const value = mode & Flag.Max ? -near : near
  return value < LIMIT ? (value > -LIMIT ? value : -LIMIT) : LIMIT
}
