/**
 * What `#engine` means in the portable build: everyone shares the library's own kernels. The codegen build
 * swaps in `codegen/engine.ts`, which has the same exports.
 */
import type { KeySource, Mode } from '../order/kernels/keys'
import type { ScanName } from './kernels'

type Request<Kernel> = [shared: Kernel, name: ScanName, by: KeySource, mode: Mode]

const same = <Kernel>(shared: Kernel): Kernel => shared

/** Whether a scan of this many items can pay for a private copy. */
export const isWorthACopy: (length: number) => boolean = () => false

/** The kernel for one scan of `items`, by a caller that has no function to keep it in. */
export const scanKernel: <Kernel>(...args: [...Request<Kernel>, items: unknown]) => Kernel = same

/** Picks the kernel for each scan that one order function makes. */
export const kernelChooser: <Kernel>(...args: Request<Kernel>) => (items: unknown) => Kernel =
  (shared) => () =>
    shared

/** The kernel for one rule of a comparator that is being made. */
export const compareKernel: <Kernel>(shared: Kernel, by: KeySource, mode: Mode) => Kernel = same

/** The class for a heap that is being made. */
export const heapKernel: <Kernel>(shared: Kernel, by: KeySource, mode: Mode, stable: boolean) => Kernel = same

export { walker as tableFunction } from '../dispatch/walk'
export { fuseByLoop as fusedFunction } from '../dispatch/fuse-loop'
