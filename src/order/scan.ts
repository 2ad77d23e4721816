import { refuse } from '../common/check'
import type { Keys, KeySource, Scan } from './kernels/keys'

export function iterable(items: unknown): Iterable<unknown> {
  return typeof (items as Iterable<unknown> | null)?.[Symbol.iterator] === 'function'
    ? (items as Iterable<unknown>)
    : refuse('The items must be iterable', items)
}

/** Runs a kernel over any iterable: by index where it can, else one item at a time. */
export function scan<Goal>(
  kernel: Scan<Goal>,
  items: unknown,
  by: KeySource,
  max: boolean,
  keys: Keys,
  goal: Goal,
): unknown {
  if (Array.isArray(items) || ArrayBuffer.isView(iterable(items))) {
    return kernel(items as unknown[], undefined, by, max, keys, goal)
  }
  const iterator = (items as Iterable<unknown>)[Symbol.iterator]()
  const slot: unknown[] = [undefined]
  const advance = (): boolean => {
    const step = iterator.next()
    slot[0] = step.value
    return !step.done
  }
  try {
    return kernel(slot, advance, by, max, keys, goal)
  } catch (error) {
    iterator.return?.()
    throw error
  }
}
