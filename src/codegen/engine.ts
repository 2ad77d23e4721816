/** What `#engine` means in the codegen build. `common/engine.ts` documents each export. */
import { compares, heaps } from '#kernel-text'
import type { Callable } from '../common/check'
import type * as Engine from '../common/engine'
import { fuseByLoop } from '../dispatch/fuse-loop'
import { printFuse } from '../dispatch/print-fuse'
import { printTable } from '../dispatch/print-table'
import { walker } from '../dispatch/walk'
import { bounds } from '../order/kernels/bounds'
import { Flag, type KeySource } from '../order/kernels/keys'
import { search } from '../order/kernels/search'
import { printScan } from '../order/print-scan'
import { compile } from './compile'
import { copyFor } from './copies'

type Factory = (...constants: unknown[]) => Callable

/** Below this many items, looking a copy up costs more than it saves. */
export const MIN_ITEMS = 128

/**
 * How many functions made alike get a copy each. Past that, the likely cause is one call site that makes
 * its function again and again, and it needs a copy that is already warm.
 */
const SITES_PER_KEY = 16

/** Tells one `by` from another. A function's text is only ever a cache key. */
const textOf = (by: KeySource): string =>
  typeof by === 'function' ? Function.prototype.toString.call(by) : String(by)

const TYPED_ARRAY = Object.getPrototypeOf(Int8Array.prototype) as object
const typedArrayName = Object.getOwnPropertyDescriptor(TYPED_ARRAY, Symbol.toStringTag)?.get

/** Each kind of container needs its own copy: an indexed read that sees many kinds is ten times slower. */
const kindOf = (items: unknown): string =>
  Array.isArray(items) ? 'Array' : (typedArrayName?.call(items) ?? 'Iterable')

/** How long a scan will be. An iterable of unknown size counts as long. */
function lengthOf(items: unknown): number {
  if (Array.isArray(items) || ArrayBuffer.isView(items)) return (items as unknown[]).length
  return items instanceof Set ? items.size : MIN_ITEMS
}

export const searchKernel: typeof Engine.searchKernel = (shared, by, mode, items) =>
  (lengthOf(items) >= MIN_ITEMS &&
    copyFor<typeof shared>(textOf(by), kindOf(items), mode, 1, () => printScan('search', [mode]))) ||
  shared

export const kernelChooser: typeof Engine.kernelChooser = (shared, by, mode) => {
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

export const compareKernel: typeof Engine.compareKernel = (shared, by, mode) =>
  copyFor(textOf(by), 'compare', mode, SITES_PER_KEY, () => compares[mode]) ?? shared

// One class per key: a caller that makes a heap for each run must keep seeing the same methods.
export const heapKernel: typeof Engine.heapKernel = (shared, by, mode, stable) => {
  if (stable) mode |= Flag.Stable
  return copyFor(textOf(by), 'heap', mode, 1, () => heaps[mode]) ?? shared
}

export const tableFunction: typeof Engine.tableFunction = (plan) => {
  // Tags, field names and handlers all arrive as arguments, so nothing of the user's is ever text.
  const names = new Map<unknown, string>()
  const nameOf = (value: unknown): string =>
    names.get(value) ?? names.set(value, `k${names.size}`).get(value)!
  const body = printTable(plan, { value: nameOf, handler: nameOf, arity: (handler) => handler.length })
  const factory = body && compile<Factory>(`(${[...names.values()]})=>{${body}}`)
  return factory ? factory(...names.keys()) : walker(plan)
}

export const fusedFunction: typeof Engine.fusedFunction = (functions) => {
  const printed = printFuse(functions.length)
  const key = (): string => functions.map((fn) => textOf(fn)).join()
  const factory = printed && copyFor<Factory>(key(), 'fuse', functions.length, SITES_PER_KEY, () => printed)
  return factory ? factory(...functions) : fuseByLoop(functions)
}
