import { canCompile, copyFor } from '#engine'
import { callable, refuse, type Callable } from '../../common/check'
import { pasted } from '../../common/site'
import { SITES_PER_KEY, textOf } from '../../engine/keys'
import type { ResultsOf, SharedParameters } from '../types/fuse'
import { fuseByLoop } from './fuse-loop'
import { printFuse } from './print-fuse'

type Kernel = (...functions: Callable[]) => Callable

function privateKernel(functions: Callable[]): Kernel | undefined {
  const printed = printFuse(functions.length)
  if (!printed) return undefined
  return copyFor<Kernel>(functions.map(textOf).join(), 'fuse', functions.length, SITES_PER_KEY, () => printed)
}

/**
 * Makes one function that calls each of the given ones in order and returns their results as a tuple. In
 * the codegen build and with the plugin, each gets a call site of its own, which engines can inline.
 * @example
 * const both = fuse([(n: number) => n + 1, (n: number) => `${n}`])
 * both(1) // => [2, '1']
 */
export function fuse<const Functions extends readonly ((...args: never) => unknown)[]>(
  functions: Functions,
): (...args: SharedParameters<Functions>) => ResultsOf<Functions>
/* @__NO_SIDE_EFFECTS__ */
export function fuse(this: unknown, functions: unknown): unknown {
  if (!Array.isArray(functions)) return refuse('The functions must be an array', functions)
  const checked = Array.from(functions, (fn: Callable) => callable(fn, 'Each item'))
  const own = pasted<Kernel>(this) ?? (canCompile && privateKernel(checked))
  return own ? own(...checked) : fuseByLoop(checked)
}
