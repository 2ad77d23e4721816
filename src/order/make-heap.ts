import { refuse, type Fields } from '../common/check'
import { columnMaker, madeFor } from './bind-kernels'
import { rankingOf, type Ranking } from './check-key'
import { ColumnHeap } from './column-heap'
import { toList } from './iterate'
import { plainHeap } from './kernels/plain-heap'
import { Flag } from './kernels/rank'
import { readRules } from './rules'
import { UniqueHeap } from './unique-heap'

const isOptions = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isOption = ([name, value]: [string, unknown]): boolean =>
  name === 'compare' ||
  ((name === 'stable' || name === 'unique') && (value === undefined || typeof value === 'boolean'))

const checkOptions = (options: unknown = {}): Fields =>
  isOptions(options) && Object.entries(options).every(isOption)
    ? options
    : refuse(
        'by must be a property name or a function, and the options { stable: boolean, unique: boolean, compare }',
        options,
      )

/** The last rule of a stable heap with columns. */
function byArrival(): Ranking {
  let turn = 0
  return rankingOf(0, () => turn++)
}

/** Checks the arguments of `heap`, and picks the simplest class that serves them. */
export function makeHeap(site: unknown, order: unknown, second: unknown, third: unknown): object {
  const [by, given] = third === undefined && isOptions(second) ? [undefined, second] : [second, third]
  const rules = readRules(order, by, isOptions(given) && 'compare' in given ? given : undefined)
  const { stable, unique } = checkOptions(given)
  const [first] = rules
  // One copy per key: a caller that makes a heap for each run must keep seeing the same classes.
  if (!unique && rules.length <= (stable ? 1 : 2) && !rules.some(({ mode }) => mode & Flag.Compares)) {
    const mode = first.mode | (stable ? Flag.Stable : rules.length > 1 ? Flag.Paired : 0)
    return new (madeFor(site, 'plainHeap', plainHeap, { ...first, mode }, 0, 1))(rules, toList)
  }
  if (stable) rules.push(byArrival())
  return new (unique ? UniqueHeap : ColumnHeap)(columnMaker(site, rules, 1))
}
