import { makeHeap } from './make-heap'
import type { Heap, HeapOptions, UniqueHeap, UniqueOptions } from './types/heap'
import type { AnyBy, AnyRules, ByFor, ComparedArguments, Direction, Key, RulesFor } from './types/keys'
import type { ComparingBy, ItemFor, KeysBy, SourcesOf, Usable } from './types/sources'

/**
 * Makes an empty priority queue. An item's key is read once, when it is pushed; items with no key come out
 * last. Name the item type when `by` is a property name: `heap<Task>('min', 'due')`.
 * @example
 * const tasks = heap('min', (task: { due: number }) => task.due)
 * tasks.pushAll([{ due: 5 }, { due: 2 }])
 * tasks.pop() // => { due: 2 }
 */
export function heap<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: (Rules & Usable<Item, SourcesOf<Rules[number]>>) | RulesFor<Item>,
  options: UniqueOptions,
): UniqueHeap<Item & ItemFor<Item, SourcesOf<Rules[number]>>>
export function heap<Item = unknown, const Rules extends AnyRules<Item> = never>(
  rules: (Rules & Usable<Item, SourcesOf<Rules[number]>>) | RulesFor<Item>,
  options?: HeapOptions,
): Heap<Item & ItemFor<Item, SourcesOf<Rules[number]>>>
export function heap<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys> & UniqueOptions,
): UniqueHeap<Item & ItemFor<Item, [by: Source, keys: Keys]>>
export function heap<Item, const Source extends AnyBy<Item, unknown>, Keys = KeysBy<Item, Source>>(
  direction: Direction,
  by: Source,
  options: ComparingBy<Item, Source, Keys> & HeapOptions,
): Heap<Item & ItemFor<Item, [by: Source, keys: Keys]>>
export function heap<Item>(
  direction: Direction,
  ...rest: ComparedArguments<Item, UniqueOptions>
): UniqueHeap<Item>
export function heap<Item>(direction: Direction, ...rest: ComparedArguments<Item, HeapOptions>): Heap<Item>
export function heap<Item extends Key = number>(
  direction: Direction & Usable<Item, undefined>,
  options: UniqueOptions,
): UniqueHeap<Item>
export function heap<Item extends Key = number>(
  direction: Direction & Usable<Item, undefined>,
  options?: HeapOptions,
): Heap<Item>
export function heap<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
  options: UniqueOptions,
): UniqueHeap<Item & ItemFor<Item, Source>>
export function heap<Item = unknown, const Source extends AnyBy<Item> = never>(
  direction: Direction,
  by: (Source & Usable<Item, Source>) | ByFor<Item>,
  options?: HeapOptions,
): Heap<Item & ItemFor<Item, Source>>
/* @__NO_SIDE_EFFECTS__ */
export function heap(this: unknown, order: unknown, second?: unknown, third?: unknown): unknown {
  return makeHeap(this, order, second, third)
}
