/** Made by `compiler/library/kernel-text.ts`. Each text is one self-contained expression. */

export const text: Readonly<Record<string, string>>

/** A scan's loop, by mode. */
export const loops: Readonly<Record<string, Readonly<Record<number, string>>>>

/** The heap class, by mode. `text.KeyedHeap` serves any mode, more slowly. */
export const heaps: Readonly<Record<number, string>>

/** The comparison for one rule, by mode. `text.compare` serves any mode, more slowly. */
export const compares: Readonly<Record<number, string>>
