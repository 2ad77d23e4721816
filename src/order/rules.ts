import { refuse } from '../common/check'
import { rankingOf, type Ranking } from './check-key'
import { isMax } from './direction'
import { Flag } from './kernels/rank'

const readRule = (direction: unknown, by: unknown, options: unknown): Ranking =>
  rankingOf(isMax(direction) ? Flag.Max : 0, by, options)

const sameKey = (): number => 0

function readList(order: unknown[], by: unknown, options: unknown): Ranking[] {
  if (by !== undefined || options !== undefined)
    refuse('compare and by must be inside each rule', by ?? options)
  if (order.length === 0) return [rankingOf(0, sameKey)]
  return Array.from(order, (rule: unknown) =>
    Array.isArray(rule) && rule.length <= 3
      ? readRule(rule[0], rule[1], rule[2])
      : refuse('A rule must be [direction, by?, { compare }?]', rule),
  )
}

/** Checks an order, given as `(direction, by?, options?)` or as one array of rules. Gives at least one rule. */
export const readRules = (order: unknown, by: unknown, options: unknown): Ranking[] =>
  Array.isArray(order) ? readList(order, by, options) : [readRule(order, by, options)]
