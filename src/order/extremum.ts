import { canCompile } from '#engine'
import { linked, scanner } from './bind-kernels'
import type { Ranking } from './check-key'
import { contest, judge } from './kernels/contest'
import { search } from './kernels/search'
import { keptSearch, type Scanner } from './private-copies'
import { readRules } from './rules'
import type { FindBest, FindIndex, FindOwnBest } from './types/functions'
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

function contestOf(site: unknown, [first, ...rest]: Ranking[], wantIndex: boolean): Scanner<boolean> {
  const run = scanner(site, 'contest', contest, first)
  const goal = { later: linked(site, 'judge', judge, rest), missing: rest.map(() => NaN), wantIndex }
  return (items) => run(items, goal)
}

const searchBy = (site: unknown, rules: Ranking[], wantIndex: boolean): Scanner<boolean> =>
  rules.length > 1 ? contestOf(site, rules, wantIndex) : scanner(site, 'search', search, rules[0])

const finder = (
  site: unknown,
  order: unknown,
  by: unknown,
  options: unknown,
  wantIndex: boolean,
): unknown => {
  const kept = canCompile && options === undefined && !Array.isArray(site) ? keptSearch(order, by) : undefined
  const run = kept ?? searchBy(site, readRules(order, by, options), wantIndex)
  return (items: unknown) => run(items, wantIndex)
}

// Every order function has these overloads. Those that end in `...rest` serve an `Item` that is named, or a `compare`
// in the place of `by`. Of four or more that fail, the checker reports only the last, so those that infer come after.

/**
 * Makes a function that finds the best item of any iterable, or `undefined` if no item has a key. The
 * first of equals wins.
 * @throws TypeError for an unknown direction, a `by` that is neither a name nor a function, or a `compare` that
 * is not a function.
 * @example
 * const leader = extremum('max', 'score')
 * leader([{ score: 3 }, { score: 7 }]) // => { score: 7 }
 * extremum('min')([4, null, 2]) // => 2
 */
export function extremum<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: Rules | RulesFor<Item>,
): FindBest<Item, SourcesOf<Rules[number]>>
export function extremum<Item>(direction: Direction, ...rest: NameCompared<Item>): FindBest<Item>
export function extremum<Item>(direction: Direction, ...rest: FunctionCompared<Item>): FindBest<Item>
export function extremum<Item>(
  direction: Direction,
  ...rest: ComparedArguments<Item>
): FindBest<Item | null | undefined>
export function extremum<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys>,
): FindBest<Item, [by: Source, keys: Keys]>
export function extremum<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
): FindBest<Item, Source>
export function extremum<D extends Direction>(direction: D): FindOwnBest<D>
/* @__NO_SIDE_EFFECTS__ */
export function extremum(this: unknown, order: unknown, by?: unknown, options?: unknown): unknown {
  return finder(this, order, by, options, false)
}

/**
 * Like {@link extremum}, but the function returns the position of the best item, or -1.
 * @example
 * extremumIndex('min')([4, 2, 2]) // => 1
 */
export function extremumIndex<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: Rules | RulesFor<Item>,
): FindIndex<Item, SourcesOf<Rules[number]>>
export function extremumIndex<Item>(direction: Direction, ...rest: NameCompared<Item>): FindIndex<Item>
export function extremumIndex<Item>(direction: Direction, ...rest: FunctionCompared<Item>): FindIndex<Item>
export function extremumIndex<Item>(
  direction: Direction,
  ...rest: ComparedArguments<Item>
): FindIndex<Item | null | undefined>
export function extremumIndex<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys>,
): FindIndex<Item, [by: Source, keys: Keys]>
export function extremumIndex<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
): FindIndex<Item, Source>
export function extremumIndex(direction: Direction): FindIndex<unknown, undefined>
/* @__NO_SIDE_EFFECTS__ */
export function extremumIndex(this: unknown, order: unknown, by?: unknown, options?: unknown): unknown {
  return finder(this, order, by, options, true)
}
