import { compareRanks, rankOf, type Keys, type KeySource } from './keys'

export type CompareItems = (a: unknown, b: unknown) => number

/** Makes the comparison for one rule. `onTie` is that of the rules after it. */
export const compare =
  (by: KeySource, max: boolean, keys: Keys, onTie: CompareItems | undefined): CompareItems =>
  (a, b) =>
    compareRanks(rankOf(a, by, keys), rankOf(b, by, keys), max) || (onTie ? onTie(a, b) : 0)
