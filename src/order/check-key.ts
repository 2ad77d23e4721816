import { isName, refuse } from '../common/check'
import { Flag, type Keys, type Mode, type Rank } from './kernels/rank'

const toRank = (key: unknown): Rank => {
  if (typeof key === 'string' || typeof key === 'bigint') return key as unknown as Rank
  if (key === null || key === undefined) return NaN
  // Testing for `getTime` also admits a Date from another realm.
  if (typeof key === 'boolean' || (key as Partial<Date>).getTime) return +key
  return refuse('A key must be a number, bigint, string, boolean or Date', key)
}

/** The keys of an order with one rule. */
export const plainKeys: Keys = { toRank, compare: undefined }

/** Checks a `by`, and gives the mode that reads keys with it. */
export const modeOf = (by: unknown): Mode => {
  if (typeof by === 'function') return Flag.Calls
  return by === undefined
    ? 0
    : isName(by)
      ? Flag.Named
      : refuse('by must be a property name or a function', by)
}
