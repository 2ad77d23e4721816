import { heapKernel } from './private-copies'
import { refuse } from '../common/check'
import { pasted } from '../common/site'
import type { Heap, HeapOptions } from './types/functions'
import { KeyedHeap } from './kernels/heap'
import { readOrder } from './rules'
import { iterable } from './iterate'
import type { AnyBy, AnyRules, By, Direction, ItemFor, Key, Rule, SourcesOf, Usable } from './types/keys'

const isOptions = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isStable = (options: unknown = {}): boolean => {
  const valid =
    isOptions(options) &&
    Object.entries(options).every(
      ([name, value]) => name === 'stable' && (value === undefined || typeof value === 'boolean'),
    )
  if (!valid) refuse('by must be a property name or a function, and the options { stable: boolean }', options)
  return (options as HeapOptions).stable === true
}

const toList = (items: unknown): unknown[] => [...iterable(items)]

/**
 * Makes an empty priority queue. An item's key is read once, when it is pushed; items with no key come out
 * last. Name the item type when `by` is a property name: `heap<Task>('min', 'due')`.
 * @example
 * const tasks = heap('min', (task: { due: number }) => task.due)
 * tasks.pushAll([{ due: 5 }, { due: 2 }])
 * tasks.pop() // => { due: 2 }
 */
export function heap<Item = unknown, const Rules extends AnyRules<Item> = readonly Rule<Item>[]>(
  rules: Rules & Usable<Item, SourcesOf<Rules[number]>>,
  options?: HeapOptions,
): Heap<Item & ItemFor<Item, SourcesOf<Rules[number]>>>
export function heap<Item = unknown, const Source extends AnyBy<Item> = By<Item>>(
  direction: Direction,
  by: Source & Usable<Item, Source>,
  options?: HeapOptions,
): Heap<Item & ItemFor<Item, Source>>
export function heap<Item extends Key = number>(
  direction: Direction & Usable<Item, undefined>,
  options?: HeapOptions,
): Heap<Item>
/* @__NO_SIDE_EFFECTS__ */
export function heap(this: unknown, order: unknown, second?: unknown, third?: unknown): unknown {
  const [source, options] = third === undefined && isOptions(second) ? [undefined, second] : [second, third]
  const { by, mode, keys } = readOrder(order, source)
  const stable = isStable(options)
  const Kernel = pasted<typeof KeyedHeap>(this) ?? heapKernel(KeyedHeap, by, mode, stable)
  return new Kernel(by, mode, keys, stable, toList)
}
