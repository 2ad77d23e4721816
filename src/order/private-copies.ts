/** Finds the private copy of a kernel in the codegen build. The portable build never has one. */
import { canCompile, copyFor } from '#engine'
import { SITES_PER_KEY, textOf } from '../engine/keys'
import { copyForLayout } from './item-layouts'
import type { KernelName, ScanName } from './kernels/modes'
import { printKernel } from './kernels/print-kernel'
import { Flag, type Kernel, type KeySource, type Mode } from './kernels/rank'

/** Below this many items, looking a copy up costs more than it saves. */
export const MIN_ITEMS: number = canCompile ? 128 : Infinity

const MAX_NAMES = 512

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

export const privateCopy = <Made>(
  name: KernelName,
  by: KeySource,
  mode: Mode,
  fresh: number,
  use: string = name,
): Kernel<Made> | undefined =>
  canCompile ? copyFor(textOf(by), use, mode, fresh, () => printKernel(name, [mode])) : undefined

/**
 * The copy for a call of `minBy` or `maxBy`, which has nowhere to keep one. Calls whose `by` reads alike are told
 * apart by the fields of their first item.
 */
export function searchCopy<Made>(by: KeySource, mode: Mode, items: unknown): Kernel<Made> | undefined {
  if (!canCompile || lengthOf(items) < MIN_ITEMS) return undefined
  const text = textOf(by)
  // Every mode of a rule is below `Streamed`.
  const numbered = (serial: number): Kernel<Made> | undefined =>
    copyFor(text, kindOf(items), mode + serial * Flag.Streamed, 1, () => printKernel('search', [mode]))
  const first = numbered(0)
  return first && Array.isArray(items) ? copyForLayout(first, items[0], numbered) : first
}

type Chooser<Made> = (items: unknown) => Kernel<Made>

function newChooser<Made>(name: ScanName, shared: Kernel<Made>, by: KeySource, mode: Mode): Chooser<Made> {
  let seen = 0
  let byKind: Map<string, typeof shared> | undefined
  let lastKind = ''
  let last = shared
  return (items) => {
    if (seen < MIN_ITEMS && (seen += lengthOf(items) || 0) < MIN_ITEMS) return shared
    const kind = kindOf(items)
    if (kind !== lastKind) {
      byKind ??= new Map()
      last = byKind.get(kind) ?? privateCopy(name, by, mode, SITES_PER_KEY, `${name} ${kind}`) ?? shared
      byKind.set((lastKind = kind), last)
    }
    return last
  }
}

/** By property name, kernel and mode: the latest chooser, and how many have been made. */
const choosers = new Map<KeySource, Partial<Record<ScanName, { made: number; latest?: unknown }[]>>>()

/**
 * Gives a function that picks a kernel for the items: the shared one, until it has seen enough of them. An order on
 * a name that is made again and again keeps one chooser, so its short lists add up to a copy too.
 */
export function kernelChooser<Made>(
  name: ScanName,
  shared: Kernel<Made>,
  by: KeySource,
  mode: Mode,
): Chooser<Made> {
  if (typeof by === 'function') return newChooser(name, shared, by, mode)
  let uses = choosers.get(by)
  if (!uses) {
    if (choosers.size >= MAX_NAMES) choosers.clear()
    choosers.set(by, (uses = {}))
  }
  const entry = ((uses[name] ??= [])[mode] ??= { made: 0 })
  if (entry.made < SITES_PER_KEY) {
    entry.made++
    entry.latest = newChooser(name, shared, by, mode)
  }
  return entry.latest as Chooser<Made>
}
