import { refuse } from '../common/check'
import type { FindTop } from './types/functions'
import { Flag } from './kernels/rank'
import { Queue } from './kernels/queue'
import { sift } from './kernels/sift'
import { readOrder } from './rules'
import { scanner } from './bind-order'
import type { AnyBy, AnyRules, By, Direction, Rule, SourcesOf, Usable } from './types/keys'

/**
 * Makes a function that returns the best `k` items, best first, as a stable sort and a slice would. Takes
 * O(n log k) time and O(k) memory. Items with no key come last.
 * @throws RangeError, from the function, unless `k` is a whole number from 0 up, or `Infinity`.
 * @example
 * top('max')([5, 1, 9, 7], 2) // => [9, 7]
 */
export function top<Item = unknown, const Rules extends AnyRules<Item> = readonly Rule<Item>[]>(
  rules: Rules,
): FindTop<Item, SourcesOf<Rules[number]>>
export function top<Item = unknown, const Source extends AnyBy<Item> = By<Item>>(
  direction: Direction,
  by: Source & Usable<Item, Source>,
): FindTop<Item, Source>
export function top(direction: Direction): FindTop<unknown, undefined>
/* @__NO_SIDE_EFFECTS__ */
export function top(this: unknown, order: unknown, by?: unknown): unknown {
  const ranking = readOrder(order, by)
  const { compare } = ranking.keys
  const reversed: typeof compare = compare && ((a, b) => compare(b, a))
  const run = scanner(this, sift, ranking)
  return (items: unknown, k: number) => {
    if (!(k === Infinity || (Number.isInteger(k) && k >= 0))) {
      refuse('k must be a whole number from 0 up, or Infinity', k, RangeError)
    }
    // Worst first, and the latest first among equals: the front is always the item to give up.
    const kept = new Queue((ranking.mode ^ Flag.Max) | Flag.Stable, reversed)
    const keyless: unknown[] = []
    let turn = 0
    run(items, (item, rank) => {
      if (rank === rank) kept.add(item, rank, turn--)
      else if (keyless.length < k) keyless.push(item)
      if (kept.length > k) kept.take()
      return k > 0 && kept.length === k ? kept.ranks[0] : NaN
    })
    return kept.sorted().reverse().concat(keyless).slice(0, k)
  }
}
