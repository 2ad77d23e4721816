import { compareRanks, rankOf, type Keys, type KeySource, type Mode } from './rank'

export type CompareItems = (a: unknown, b: unknown) => number

/** Makes the comparison for one rule. `onTie` is that of the rules after it. */
export const compare =
  (by: KeySource, keys: Keys, mode: Mode, onTie: CompareItems | undefined): CompareItems =>
  (a, b) => {
    const first = rankOf(a, by, keys, mode)
    const second = rankOf(b, by, keys, mode)
    return compareRanks(first, second, mode) || (onTie ? onTie(a, b) : 0)
  }
