/**
 * What `#engine` means in the portable build: everyone shares the library's own kernels. The codegen build
 * swaps in `codegen/engine.ts`, which has the same exports.
 */
import type { KeySource, Mode } from '../order/kernels/keys'

type Request<Kernel> = [shared: Kernel, by: KeySource, mode: Mode]

const same: <Kernel>(...args: [...Request<Kernel>, detail?: unknown]) => Kernel = (shared) => shared

export {
  /** The kernel for one search, by a caller that has no function to keep it in. The detail is the items. */
  same as searchKernel,
  /** The kernel for one rule of a comparator that is being made. */
  same as compareKernel,
  /** The class for a heap that is being made. The detail is whether it is stable. */
  same as heapKernel,
}

/** The fewest items that can pay for a private copy of a scan. */
export const MIN_ITEMS: number = Infinity

/** Picks the kernel for each scan that one order function makes. */
export const kernelChooser: <Kernel>(...args: Request<Kernel>) => (items: unknown) => Kernel =
  (shared) => () =>
    shared

export { walker as tableFunction } from '../dispatch/walk'
export { fuseByLoop as fusedFunction } from '../dispatch/fuse-loop'
