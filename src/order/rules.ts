import { refuse } from '../common/check'
import { isMax } from './direction'
import { compareRanks, Flag, rankOf, type Keys, type KeySource, type Mode, type Rank } from './kernels/rank'
import { modeOf, plainKeys } from './check-key'

/** A rule that has been checked, in the form that kernels take. */
export interface Ranking {
  readonly by: KeySource
  readonly mode: Mode
  readonly keys: Keys
}

export const rankingOf = (direction: unknown, by: unknown): Ranking => ({
  mode: (isMax(direction) ? Flag.Max : 0) | modeOf(by),
  by: by as KeySource,
  keys: plainKeys,
})

/** Checks an order, given as `(direction, by?)` or as one array of rules. */
export const readRules = (order: unknown, by: unknown): Ranking[] => {
  if (!Array.isArray(order)) return [rankingOf(order, by)]
  if (order.length === 0) refuse('An order needs at least one rule', order)
  if (by !== undefined) refuse('by must be inside each rule', by)
  return Array.from(order, (rule: unknown) =>
    Array.isArray(rule) && rule.length <= 2
      ? rankingOf(rule[0], rule[1])
      : refuse('A rule must be [direction] or [direction, by]', rule),
  )
}

/** Reads an order as one ranking. With several rules its key is the list of their keys. */
export const readOrder = (order: unknown, by: unknown): Ranking => {
  const rules = readRules(order, by)
  if (rules.length === 1) return rules[0]
  return {
    mode: Flag.Calls | Flag.Compound,
    by(item) {
      const ranks = rules.map((rule) => rankOf(item, rule.by, plainKeys, rule.mode))
      return ranks.some((rank) => rank === rank) ? ranks : NaN
    },
    keys: {
      toRank: (ranks) => ranks as Rank,
      // Two missing ranks have no keys to read, and so come out equal.
      compare(a: unknown, b: unknown) {
        let sign = 0
        for (let i = 0; sign === 0 && i < rules.length; i++) {
          sign = compareRanks((a as Rank[])[i], (b as Rank[])[i], rules[i].mode)
        }
        return sign
      },
    },
  }
}
