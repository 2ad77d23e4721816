import { refuse } from '../common/check'
import { columnMaker, scanner } from './bind-kernels'
import { sift } from './kernels/sift'
import { readRules } from './rules'
import type { FindTop } from './types/functions'
import type {
  AnyBy,
  AnyRules,
  ByFor,
  ComparedArguments,
  FunctionCompared,
  NameCompared,
  Direction,
  RulesFor,
} from './types/keys'
import type { ComparingBy, KeysBy, SourcesOf, Usable } from './types/sources'

/**
 * Makes a function that returns the best `k` items, best first, as a stable sort and a slice would. Takes
 * O(n log k) time and O(k) memory. Items with no key come last.
 * @throws RangeError, from the function, unless `k` is a whole number from 0 up, or `Infinity`.
 * @example
 * top('max')([5, 1, 9, 7], 2) // => [9, 7]
 */
export function top<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: Rules | RulesFor<Item>,
): FindTop<Item, SourcesOf<Rules[number]>>
export function top<Item>(direction: Direction, ...rest: NameCompared<Item>): FindTop<Item>
export function top<Item>(direction: Direction, ...rest: FunctionCompared<Item>): FindTop<Item>
export function top<Item>(
  direction: Direction,
  ...rest: ComparedArguments<Item>
): FindTop<Item | null | undefined>
export function top<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys>,
): FindTop<Item, [by: Source, keys: Keys]>
export function top<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
): FindTop<Item, Source>
export function top(direction: Direction): FindTop<unknown, undefined>
/* @__NO_SIDE_EFFECTS__ */
export function top(this: unknown, order: unknown, by?: unknown, options?: unknown): unknown {
  const rules = readRules(order, by, options)
  const run = scanner(this, 'sift', sift, rules[0])
  const makeColumn = columnMaker(this, rules)
  return (items: unknown, k: number) => {
    if (!(k === Infinity || (Number.isInteger(k) && k >= 0))) {
      refuse('k must be a whole number from 0 up, or Infinity', k, RangeError)
    }
    return (run(items, { column: makeColumn(), k: k || 1 }) as unknown[]).slice(0, k)
  }
}
