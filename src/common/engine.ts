/**
 * What `#engine` means in the portable build: everyone shares the library's own kernels. The codegen build
 * swaps in `codegen/engine.ts`, which has the same exports.
 */
import { fuseByLoop } from '../dispatch/fuse-loop'
import type { Step } from '../dispatch/plan'
import { walker } from '../dispatch/walk'
import type { KeySource } from '../order/kernels/keys'
import type { Callable } from './check'
import type { KernelName } from './kernels'

type Arguments<Kernel> = [name: KernelName, shared: Kernel, by: KeySource, max: boolean]

/** Whether a scan of this many items can pay for a private copy. */
export const isWorthACopy: (length: number) => boolean = () => false

/** The kernel for one scan of `items`, by a caller that has no function to keep it in. */
export const scanKernel: <Kernel>(...args: [...Arguments<Kernel>, items: unknown]) => Kernel = (_, shared) =>
  shared

/** Picks the kernel for each scan that one order function makes. */
export const kernelChooser: <Kernel>(...args: Arguments<Kernel>) => (items: unknown) => Kernel =
  (_, shared) => () =>
    shared

/** The kernel for an order function that is being made. */
export const orderKernel: <Kernel>(...args: Arguments<Kernel>) => Kernel = (_, shared) => shared

export const heapKernel: <Kernel>(shared: Kernel, by: KeySource, max: boolean, stable: boolean) => Kernel = (
  shared,
) => shared

export const tableFunction: (plan: Step) => Callable = walker

export const fusedFunction: (functions: Callable[]) => Callable = fuseByLoop
