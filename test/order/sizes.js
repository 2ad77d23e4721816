/** Lengths on both sides of those at which the plugin and the codegen build switch to a private kernel. */
export const SIZES = [2, 31, 32, 127, 128, 129, 1000]

/** The items, then missing keys up to `size`, so that one case runs on the shared and the private kernel. */
export const padded = (items, size, filler = undefined) => [
  ...items,
  ...Array(Math.max(0, size - items.length)).fill(filler),
]
