/** The scan kernels as they are copied. */
import { bounds } from './bounds'
import type { Scan } from './keys'
import { search } from './search'
import { sift } from './sift'

/**
 * Puts a small caller in front of each loop. When several copies warm up at once, V8 can drop the request to
 * optimise a loop's function and leave it for good on on-stack replacement, at half the speed. The caller
 * gets hot by its own count, and inlines the loop.
 */
const behindCaller =
  <Goal>(kernel: Scan<Goal>): Scan<Goal> =>
  (mode) => {
    const loop = kernel(mode)
    return (items, by, keys, goal, advance) => loop(items, by, keys, goal, advance)
  }

export const searchCopy = /* @__PURE__ */ behindCaller(search)
export const boundsCopy = /* @__PURE__ */ behindCaller(bounds)
export const siftCopy = /* @__PURE__ */ behindCaller(sift)
