/** Made by `compiler/library/kernel-text.ts`. Each text is one self-contained expression. */

/** Small functions, by name. */
export const text: Readonly<Record<string, string>>

/** The order kernels, by name. */
export const kernels: Readonly<Record<string, KernelText>>

export interface KernelText {
  /** The kernel itself, which serves any mode, more slowly. */
  readonly general: string
  /** What it makes for one mode. */
  readonly byMode: Readonly<Record<number, string>>
  /** Whether it is a loop over the items. */
  readonly isScan: boolean
}
