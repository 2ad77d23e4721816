/** Finds the private copy of a kernel in the codegen build. The portable build always gets the shared one. */
import { canCompile, copyFor } from '#engine'
import { compares, heaps } from '#kernel-text'
import { SITES_PER_KEY, textOf } from '../engine/keys'
import { bounds } from './kernels/bounds'
import { printScan } from './kernels/print-kernel'
import { Flag, type KeySource, type Mode } from './kernels/rank'
import { search } from './kernels/search'

/** Below this many items, looking a copy up costs more than it saves. */
export const MIN_ITEMS: number = canCompile ? 128 : Infinity

const typedArrayName = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)?.get)()

/** Each kind of container needs its own copy: an indexed read that sees many kinds is ten times slower. */
const kindOf = (items: unknown): string =>
  Array.isArray(items) ? 'Array' : (typedArrayName?.call(items) ?? 'Iterable')

/** How long a scan will be. An iterable of unknown size counts as long. */
function lengthOf(items: unknown): number {
  if (Array.isArray(items) || ArrayBuffer.isView(items)) return (items as unknown[]).length
  return items instanceof Set ? items.size : MIN_ITEMS
}

export const searchKernel = <Kernel>(shared: Kernel, by: KeySource, mode: Mode, items: unknown): Kernel =>
  (canCompile &&
    lengthOf(items) >= MIN_ITEMS &&
    copyFor<typeof shared>(textOf(by), kindOf(items), mode, 1, () => printScan('search', [mode]))) ||
  shared

export const kernelChooser = <Kernel>(
  shared: Kernel,
  by: KeySource,
  mode: Mode,
): ((items: unknown) => Kernel) => {
  if (!canCompile) return () => shared
  const name = shared === search ? 'search' : shared === bounds ? 'bounds' : 'sift'
  let seen = 0
  let byKind: Map<string, typeof shared> | undefined
  let lastKind = ''
  let last = shared
  return (items) => {
    if (seen < MIN_ITEMS && (seen += lengthOf(items) || 0) < MIN_ITEMS) return shared
    const kind = kindOf(items)
    if (kind !== lastKind) {
      byKind ??= new Map()
      last =
        byKind.get(kind) ??
        copyFor(textOf(by), `${name} ${kind}`, mode, SITES_PER_KEY, () => printScan(name, [mode])) ??
        shared
      byKind.set((lastKind = kind), last)
    }
    return last
  }
}

export const compareKernel = <Kernel>(shared: Kernel, by: KeySource, mode: Mode): Kernel =>
  (canCompile && copyFor<Kernel>(textOf(by), 'compare', mode, SITES_PER_KEY, () => compares[mode])) || shared

// One class per key: a caller that makes a heap for each run must keep seeing the same methods.
export const heapKernel = <Kernel>(shared: Kernel, by: KeySource, mode: Mode, stable: boolean): Kernel => {
  if (!canCompile) return shared
  if (stable) mode |= Flag.Stable
  return copyFor(textOf(by), 'heap', mode, 1, () => heaps[mode]) ?? shared
}
