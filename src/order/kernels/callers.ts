/** The small functions that stand in front of a copied loop. */
import type { Items, Keys, KeySource, Loop } from './rank'

/** Runs a `Streamed` loop over an iterable, and closes its iterator if the loop throws. */
export const stream = <Goal>(
  loop: Loop<Goal>,
  items: Iterable<unknown>,
  by: KeySource,
  keys: Keys,
  goal: Goal,
): unknown => {
  const iterator = items[Symbol.iterator]()
  try {
    return loop(iterator as Items, by, keys, goal)
  } catch (error) {
    iterator.return?.()
    throw error
  }
}

/** A copied loop brings its own `stream`, where an engine can see the iterator made and keep it in registers. */
export type CopiedLoop<Goal> = Loop<Goal> & { stream?: typeof stream }

/**
 * When several copies warm up at once, V8 can drop the request to optimise a loop's function and leave it for good
 * on on-stack replacement, at half the speed. This caller gets hot by its own count, and inlines the loop.
 */
export const behindCaller = <Goal>(loop: Loop<Goal>, ownStream: typeof stream): CopiedLoop<Goal> => {
  const caller: CopiedLoop<Goal> = (items, by, keys, goal) => loop(items, by, keys, goal)
  caller.stream = ownStream
  return caller
}

/** What the library leaves at a call site, for `directCaller` to go on without it. */
export interface Shortcut {
  loop?: Loop<unknown>
  keys?: Keys
}

/**
 * What the plugin calls for a search by one rule that is written where it runs. On a short list, the way through
 * the library costs more than the search. A release that leaves no shortcut is simply called every time.
 */
export const directCaller =
  (throughLibrary: (items: unknown, by: KeySource) => unknown, shortcut: Shortcut, goal: unknown) =>
  (items: unknown, by: KeySource): unknown =>
    shortcut.loop !== undefined && Array.isArray(items)
      ? shortcut.loop(items as unknown as Items, by, shortcut.keys!, goal)
      : throughLibrary(items, by)
