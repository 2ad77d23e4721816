import { refuse } from '../common/check'
import { Flag, type Keys, type KeySource, type Loop, type Mode, type Scan } from './kernels/rank'

export const iterable = (items: unknown): Iterable<unknown> =>
  typeof (items as Iterable<unknown> | null)?.[Symbol.iterator] === 'function'
    ? (items as Iterable<unknown>)
    : refuse('The items must be iterable', items)

/** A kernel's loop for a mode. It is made once and kept on the kernel, so it goes when a private copy does. */
export const loopOf = <Goal>(kernel: Scan<Goal>, mode: Mode): Loop<Goal> =>
  ((kernel as unknown as Loop<Goal>[])[mode] ??= kernel(mode))

/** Runs a kernel over any iterable: by index where it can, else one item at a time. */
export const scan = <Goal>(
  kernel: Scan<Goal>,
  items: unknown,
  by: KeySource,
  mode: Mode,
  keys: Keys,
  goal: Goal,
): unknown => {
  if (Array.isArray(items) || ArrayBuffer.isView(iterable(items))) {
    return loopOf(kernel, mode)(items as unknown[], by, keys, goal)
  }
  const iterator = (items as Iterable<unknown>)[Symbol.iterator]()
  const slot: unknown[] = [undefined]
  const advance = (): boolean => {
    const step = iterator.next()
    slot[0] = step.value
    return !step.done
  }
  try {
    return loopOf(kernel, mode | Flag.Streamed)(slot, by, keys, goal, advance)
  } catch (error) {
    iterator.return?.()
    throw error
  }
}
