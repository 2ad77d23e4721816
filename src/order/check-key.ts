import { isName, refuse, type Fields } from '../common/check'
import { Flag, type Compare, type Keys, type KeySource, type Mode, type Rank } from './kernels/rank'

// Testing for `getTime` also admits a Date from another realm.
type MaybeDate = Partial<Date> | null | undefined

const toRank = (key: unknown): Rank => {
  if (typeof key === 'string' || typeof key === 'bigint') return key as unknown as Rank
  if (key === null || key === undefined) return NaN
  if (typeof key === 'boolean' || (key as MaybeDate)?.getTime) return +key
  const kind = key.constructor?.name ?? 'object'
  return refuse(
    `A key must be a number, bigint, string, boolean or Date; this ${kind} needs { compare }`,
    key,
  )
}

const toComparedRank = (key: unknown): Rank => {
  if (key === null || key === undefined) return NaN
  const time = (key as MaybeDate)!.getTime?.()
  return time === time ? (key as Rank) : NaN
}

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

/** A rule that has been checked, in the form that kernels take. */
export interface Ranking {
  readonly by: KeySource
  readonly mode: Mode
  readonly keys: Keys
}

/** Checks what follows a direction: `by`, `{ compare }`, or both. */
export function rankingOf(direction: Mode, by: unknown, options?: unknown): Ranking {
  if (options === undefined) {
    if (typeof by === 'object' && by && 'compare' in by) return rankingOf(direction, undefined, by)
    return { by: by as KeySource, mode: direction | modeOf(by), keys: plainKeys }
  }
  const mode = direction | modeOf(by) | Flag.Compares
  const compare = (options as Fields | null)?.compare
  if (typeof compare !== 'function') refuse('The options must be { compare: a function }', options)
  return { by: by as KeySource, mode, keys: { toRank: toComparedRank, compare: compare as Compare<Rank> } }
}
