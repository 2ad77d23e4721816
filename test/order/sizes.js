/** Lengths on both sides of the one at which the codegen build switches to a private kernel. */
export const SIZES = [2, 127, 128, 300]

/** The items, then missing keys up to `size`, so that one case runs on the shared and the private kernel. */
export const padded = (items, size, filler = undefined) => [
  ...items,
  ...Array(Math.max(0, size - items.length)).fill(filler),
]
