/**
 * What the order kernels share. The build inlines these functions into the text of each kernel, which it can
 * do as long as they are arrows of one expression, after at most one `const`.
 */
import type { Fields } from '../../common/check'

/**
 * A key ready for `<` and `>`, with `NaN` for every missing one. Typed as a number for the sake of those
 * operators; it may also be a string, a bigint or, in a compound order, a list of keys.
 */
export type Rank = number

export type KeySource = PropertyKey | ((item: unknown) => unknown) | undefined

export type Compare = (a: Rank, b: Rank) => number

/**
 * Everything about an order that is decided before its loop, as a sum of the flags below. A kernel takes it
 * first and returns the loop; the text of a private copy has it folded in.
 */
export type Mode = number

// An enum, because the build writes its members in as literals; a `const` would be read at run time.
export const enum Flag {
  /** The greatest key is best. */
  Max = 1,
  /** `by` is a function. */
  Calls = 2,
  /** `by` is a property name. With neither this nor `Calls`, an item is its own key. */
  Named = 4,
  /** The order has several rules, so ranks are compared with `Keys.compare`. */
  Compound = 8,
  /** The items come one at a time, through a single slot that `advance` refills. */
  Streamed = 16,
  /** Equal keys leave a queue in the order they came. */
  Stable = 32,
}

/** How an order's keys are read and compared. Passed in, so that a kernel's text holds no error messages. */
export interface Keys {
  /** Makes a rank of anything that is not a number yet. */
  readonly toRank: (key: unknown) => Rank
  /** Compares the ranks of a compound order: negative if the first is better. */
  readonly compare: Compare | undefined
}

/** One pass over `items`. V8 inlines a caller's arrow only if `by` arrives as a parameter of its own. */
export type Loop<Goal> = (
  items: ArrayLike<unknown>,
  by: KeySource,
  keys: Keys,
  goal: Goal,
  advance?: () => boolean,
) => unknown

export type Scan<Goal> = (mode: Mode) => Loop<Goal>

// Not `item?.[by]`: V8 cuts a branch that has never run only if it holds a call, and boxes every key that merges
// with a branch it could not cut. `Named` stands between the comparisons so that the build does not make them one
// `!= null`, which is slower.
export const keyOf = (item: unknown, by: KeySource, keys: Keys, mode: Mode): unknown =>
  mode & Flag.Calls
    ? (by as (item: unknown) => unknown)(item)
    : item !== null && mode & Flag.Named && item !== undefined
      ? (item as Fields)[by as PropertyKey]
      : mode & Flag.Named
        ? keys.toRank(item)
        : item

export const asRank = (key: unknown, keys: Keys): Rank => (typeof key === 'number' ? key : keys.toRank(key))

export const rankOf = (item: unknown, by: KeySource, keys: Keys, mode: Mode): Rank => {
  const key = keyOf(item, by, keys, mode)
  return asRank(key, keys)
}

/** Whether `rank` is better than `bar`. It is not if either is missing. */
export const beats = (rank: Rank, bar: Rank, keys: Keys, mode: Mode): boolean =>
  mode & Flag.Compound
    ? rank === rank && keys.compare!(rank, bar) < 0
    : mode & Flag.Max
      ? rank > bar
      : rank < bar

/** Negative if `a` is better, positive if `b` is. Missing ranks come last. */
export const compareRanks = (a: Rank, b: Rank, mode: Mode): number =>
  a < b ? (mode & Flag.Max ? 1 : -1) : a > b ? (mode & Flag.Max ? -1 : 1) : +(a !== a) - +(b !== b)
