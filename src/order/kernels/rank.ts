/** What the order kernels share. The build pastes every function exported here into the text of each kernel. */
import type { Fields } from '../../common/check'

/**
 * A key ready to be compared, with `NaN` for every missing one. Typed as a number for the sake of `<` and `>`;
 * it may also be a string, a bigint or, under `compare`, anything.
 */
export type Rank = number

export type KeySource = PropertyKey | ((item: unknown) => unknown) | undefined

export type Compare<Value> = (a: Value, b: Value) => number

/** Everything about a rule that is decided before its loop, as a sum of the flags below. */
export type Mode = number

// An enum, because the build writes its members in as literals; a `const` would be read at run time.
export const enum Flag {
  /** The greatest key is best. */
  Max = 1,
  /** `by` is a function. */
  Calls = 2,
  /** `by` is a property name. With neither this nor `Calls`, an item is its own key. */
  Named = 4,
  /** The rule has a `compare` of its own. */
  Compares = 8,
  /** The items come from an iterator. */
  Streamed = 16,
  /** Equal keys leave a plain heap in the order they came. */
  Stable = 32,
  /** A plain heap has a second rule. */
  Paired = 64,
  HasTurns = Stable | Paired,
}

/** Code that is worth a private copy. The text of such a copy has the mode folded in. */
export type Kernel<Made> = (mode: Mode) => Made

/** How a rule's keys are checked and compared. Passed in, so that a kernel's text holds no error messages. */
export interface Keys {
  /** Makes a rank of anything that is not a number yet. */
  readonly toRank: (key: unknown) => Rank
  readonly compare?: Compare<Rank>
}

/** One pass over `items`. V8 inlines a caller's arrow only if `by` arrives as a parameter of its own. */
export type Loop<Goal> = (items: Items, by: KeySource, keys: Keys, goal: Goal) => unknown

/** An iterator if the mode is `Streamed`, else an array or a typed array. */
export type Items = ArrayLike<unknown> & Iterator<unknown>

/** Makes one rule's part of something. `next` is the part of the rules after it. */
export type Link<Part> = (by: KeySource, keys: Keys, next: Part | undefined, position: number) => Part

// Not `item?.[by]`: V8 cuts a branch that has never run only if it holds a call, and boxes every key that merges
// with a branch it could not cut. `Named` stands between the comparisons so that the minifier does not make them one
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

export const rankOf = (item: unknown, by: KeySource, keys: Keys, mode: Mode): Rank =>
  asRank(keyOf(item, by, keys, mode), keys)

/** Asks the rule's own `compare`, and reads its answer as `sort` would. */
export const ask = (compare: Compare<Rank>, a: Rank, b: Rank, mode: Mode): number =>
  +(mode & Flag.Max ? compare(b, a) : compare(a, b)) || 0

/** Whether `rank` is better than `bar`. It is not if either is missing. */
export const beats = (rank: Rank, bar: Rank, keys: Keys, mode: Mode): boolean =>
  mode & Flag.Compares
    ? rank === rank && bar === bar && ask(keys.compare!, rank, bar, mode) < 0
    : mode & Flag.Max
      ? rank > bar
      : rank < bar

/** Whether `<` alone shows that `rank` is worse than `bar`. */
export const trails = (rank: Rank, bar: Rank, mode: Mode): boolean =>
  !(mode & Flag.Compares) && (mode & Flag.Max ? rank < bar : rank > bar)

export const missingLast = (a: Rank, b: Rank): number => +(a !== a) - +(b !== b)

/** Negative if `a` is better, positive if `b` is. */
export const compareRanks = (a: Rank, b: Rank, keys: Keys, mode: Mode): number =>
  mode & Flag.Compares
    ? a === a && b === b
      ? ask(keys.compare!, a, b, mode)
      : missingLast(a, b)
    : a < b
      ? mode & Flag.Max
        ? 1
        : -1
      : a > b
        ? mode & Flag.Max
          ? -1
          : 1
        : missingLast(a, b)
