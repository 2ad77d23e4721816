import type { Loop } from './rank'

/**
 * Puts a small caller in front of a copied loop. When several copies warm up at once, V8 can drop the request
 * to optimise a loop's function and leave it for good on on-stack replacement, at half the speed. The caller
 * gets hot by its own count, and inlines the loop.
 */
export const behindCaller =
  <Goal>(loop: Loop<Goal>): Loop<Goal> =>
  (items, by, keys, goal, advance) =>
    loop(items, by, keys, goal, advance)
