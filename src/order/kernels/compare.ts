import { compareRanks, rankOf, type Compare, type Kernel, type Link } from './rank'

/** Compares two items by one rule, and on a tie by the rules after it. */
export const compare: Kernel<Link<Compare<unknown>>> = (mode) => (by, keys, next) => (a, b) => {
  const first = rankOf(a, by, keys, mode)
  const second = rankOf(b, by, keys, mode)
  return compareRanks(first, second, keys, mode) || (next ? next(a, b) : 0)
}
