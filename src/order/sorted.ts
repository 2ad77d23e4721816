import { columnMaker } from './bind-kernels'
import { estimate } from './estimate'
import { toList } from './iterate'
import type { Column } from './kernels/column'
import type { Mode } from './kernels/rank'
import { readRules } from './rules'
import { borrowScratch, returnScratch } from './scratch'
import { sortSlots } from './sort-slots'
import type { SortItems } from './types/functions'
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

const enum Piece {
  Bits = 13,
  Length = 1 << Bits,
}

/** Puts the items in the order of their slots. They are read from a copy in pieces, none of them a large array. */
function rearrange(list: unknown[], slots: Int32Array): void {
  const pieces: unknown[][] = []
  for (let i = 0; i < list.length; i += Piece.Length) pieces.push(list.slice(i, i + Piece.Length))
  for (let i = 0; i < list.length; i++)
    list[i] = pieces[slots[i] >> Piece.Bits][slots[i] & (Piece.Length - 1)]
}

function sortList(list: unknown[], column: Column, mode: Mode): unknown[] {
  const { length } = list
  const scratch = borrowScratch(length)
  const { slots, estimates } = scratch
  for (let slot = 0; slot < length; slot++) {
    slots[slot] = slot
    estimates[slot] = estimate(column.read(list[slot], slot), mode)
    // The first rank has shown the engine what kind of array this is, so it is made only once.
    if (slot === 0) column.ranks.length = length
  }
  sortSlots(scratch, length, column)
  rearrange(list, slots)
  returnScratch(scratch)
  return list
}

/**
 * Makes a function that returns the items of any iterable in a new array, best first. The sort is stable, computes
 * each key once, and puts missing keys last.
 * @example
 * sorted('max', 'length')(['fig', 'pear', 'ant']) // => ['pear', 'fig', 'ant']
 * sorted('min', { compare: new Intl.Collator('sv').compare })(['ö', 'z', 'o']) // => ['o', 'z', 'ö']
 */
export function sorted<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: Rules | RulesFor<Item>,
): SortItems<Item, SourcesOf<Rules[number]>>
export function sorted<Item>(direction: Direction, ...rest: NameCompared<Item>): SortItems<Item>
export function sorted<Item>(direction: Direction, ...rest: FunctionCompared<Item>): SortItems<Item>
export function sorted<Item>(
  direction: Direction,
  ...rest: ComparedArguments<Item>
): SortItems<Item | null | undefined>
export function sorted<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys>,
): SortItems<Item, [by: Source, keys: Keys]>
export function sorted<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
): SortItems<Item, Source>
export function sorted(direction: Direction): SortItems<unknown, undefined>
/* @__NO_SIDE_EFFECTS__ */
export function sorted(this: unknown, order: unknown, by?: unknown, options?: unknown): unknown {
  const rules = readRules(order, by, options)
  const makeColumn = columnMaker(this, rules)
  return (items: unknown) => sortList(toList(items), makeColumn(), rules[0].mode)
}
