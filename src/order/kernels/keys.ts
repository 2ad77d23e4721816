/**
 * What the order kernels share. A private copy of a kernel gets its own copy of these functions too, so
 * each of their branches sees one item type, one kind of `by` and one direction.
 */

/**
 * A key ready for `<` and `>`, with `NaN` for every missing one. Typed as a number for the sake of those
 * operators; it may also be a string, a bigint or, where `Keys.compare` exists, a list of keys.
 */
export type Rank = number

export type KeySource = PropertyKey | ((item: unknown) => unknown) | undefined

export type Compare = (a: Rank, b: Rank) => number

/** How an order's keys are read and compared. Passed in, so that a kernel's text holds no error messages. */
export interface Keys {
  /** Makes a rank of anything that is not a number yet. */
  readonly toRank: (key: unknown) => Rank
  /** Compares ranks, negative if the first is better. Only an order of several rules has one. */
  readonly compare: Compare | undefined
}

/**
 * One pass over `items`. For an iterable, `items` is a single slot that `advance` refills.
 *
 * `by` is a parameter of its own because V8 inlines a caller's arrow only if it arrives that way.
 */
export type Scan<Goal = never, Result = unknown> = (
  items: ArrayLike<unknown>,
  advance: (() => boolean) | undefined,
  by: KeySource,
  max: boolean,
  keys: Keys,
  goal: Goal,
) => Result

export function rankOf(item: unknown, by: KeySource, keys: Keys): Rank {
  const key =
    typeof by === 'function'
      ? by(item)
      : by === undefined
        ? item
        : (item as Record<PropertyKey, unknown> | null)?.[by]
  return typeof key === 'number' ? key : keys.toRank(key)
}

/** False if `bar` is at least as good as `rank`. Either being missing makes it true, in one comparison. */
export function passes(rank: Rank, bar: Rank, max: boolean, compare: Compare | undefined): boolean {
  return compare ? rank !== rank || bar !== bar || compare(rank, bar) < 0 : !(max ? rank <= bar : rank >= bar)
}

/** Negative if `a` is better, positive if `b` is. Missing ranks come last. */
export function compareRanks(a: Rank, b: Rank, max: boolean): number {
  return a < b ? (max ? 1 : -1) : a > b ? (max ? -1 : 1) : +(a !== a) - +(b !== b)
}
