import { compareKernel } from './private-copies'
import { pasted } from '../common/site'
import { compare, type CompareItems } from './kernels/compare'
import { readRules } from './rules'
import type { AnyBy, AnyRules, By, Direction, ItemFor, Key, Rule, SourcesOf, Usable } from './types/keys'

type Comparator<Item> = (a: Item, b: Item) => number

/**
 * Makes a comparison for `sort`. `'min'` ascends and `'max'` descends; missing keys sort last in both.
 * @example
 * const words = ['fig', 'pear', 'ant']
 * words.sort(comparator([['max', 'length'], ['min']])) // => ['pear', 'ant', 'fig']
 */
export function comparator<Item = unknown, const Rules extends AnyRules<Item> = readonly Rule<Item>[]>(
  rules: Rules & Usable<Item, SourcesOf<Rules[number]>>,
): Comparator<Item & ItemFor<Item, SourcesOf<Rules[number]>>>
export function comparator<Item = unknown, const Source extends AnyBy<Item> = By<Item>>(
  direction: Direction,
  by: Source & Usable<Item, Source>,
): Comparator<Item & ItemFor<Item, Source>>
export function comparator<Item extends Key = Key>(
  direction: Direction & Usable<Key extends Item ? never : Item, undefined>,
): Comparator<Item>
/* @__NO_SIDE_EFFECTS__ */
export function comparator(this: unknown, order: unknown, by?: unknown): unknown {
  return readRules(order, by).reduceRight<CompareItems | undefined>((onTie, rule, index) => {
    const kernel = pasted<typeof compare>(this, index) ?? compareKernel(compare, rule.by, rule.mode)
    return kernel(rule.by, rule.keys, rule.mode, onTie)
  }, undefined)
}
