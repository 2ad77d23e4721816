import { refuse } from '../common/check'
import { stream, type CopiedLoop } from './kernels/callers'
import {
  Flag,
  type Items,
  type Kernel,
  type Keys,
  type KeySource,
  type Loop,
  type Mode,
} from './kernels/rank'

const iterable = (items: unknown): Iterable<unknown> =>
  typeof (items as Iterable<unknown> | null)?.[Symbol.iterator] === 'function'
    ? (items as Iterable<unknown>)
    : refuse('The items must be iterable', items)

export const toList = (items: unknown): unknown[] => [...iterable(items)]

/** What a kernel makes for a mode. It is made once and kept on the kernel, so it goes when a private copy does. */
export const inMode = <Made>(kernel: Kernel<Made>, mode: Mode): Made =>
  ((kernel as unknown as Made[])[mode] ??= kernel(mode))

/** Runs a kernel over any iterable: by index where it can, else one item at a time. */
export const scan = <Goal>(
  kernel: Kernel<Loop<Goal>>,
  items: unknown,
  by: KeySource,
  mode: Mode,
  keys: Keys,
  goal: Goal,
): unknown => {
  if (Array.isArray(items) || ArrayBuffer.isView(iterable(items))) {
    return inMode(kernel, mode)(items as Items, by, keys, goal)
  }
  const loop: CopiedLoop<Goal> = inMode(kernel, mode | Flag.Streamed)
  return (loop.stream ?? stream)(loop, items as Iterable<unknown>, by, keys, goal)
}
