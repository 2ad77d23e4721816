import { linked } from './bind-kernels'
import { compare } from './kernels/compare'
import { readRules } from './rules'
import type { Comparator } from './types/functions'
import type {
  AnyBy,
  AnyRules,
  ByFor,
  ComparedArguments,
  FunctionCompared,
  NameCompared,
  Direction,
  Key,
  RulesFor,
} from './types/keys'
import type { ComparingBy, ItemFor, KeysBy, SourcesOf, Usable } from './types/sources'

/**
 * Makes a comparison for `sort`. `'min'` ascends and `'max'` descends; missing keys sort last in both.
 * @example
 * const words = ['fig', 'pear', 'ant']
 * words.sort(comparator([['max', 'length'], ['min']])) // => ['pear', 'ant', 'fig']
 */
export function comparator<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: (Rules & Usable<Item, SourcesOf<Rules[number]>>) | RulesFor<Item>,
): Comparator<Item & ItemFor<Item, SourcesOf<Rules[number]>>>
export function comparator<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys>,
): Comparator<Item & ItemFor<Item, [by: Source, keys: Keys]>>
export function comparator<Item>(direction: Direction, ...rest: NameCompared<Item>): Comparator<Item>
export function comparator<Item>(direction: Direction, ...rest: FunctionCompared<Item>): Comparator<Item>
export function comparator<Item>(
  direction: Direction,
  ...rest: ComparedArguments<Item>
): Comparator<Item | null | undefined>
export function comparator<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
): Comparator<Item & ItemFor<Item, Source>>
export function comparator<Item extends Key = Key>(
  direction: Direction & Usable<Key extends Item ? never : Item, undefined>,
): Comparator<Item>
/* @__NO_SIDE_EFFECTS__ */
export function comparator(this: unknown, order: unknown, by?: unknown, options?: unknown): unknown {
  return linked(this, 'compare', compare, readRules(order, by, options))
}
