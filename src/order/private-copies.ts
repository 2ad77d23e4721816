/** Finds the private copy of a kernel in the codegen build. The portable build never has one. */
import { canCompile, copyFor } from '#engine'
import { hashOf, SITES_PER_KEY, textOf } from '../engine/keys'
import type { Ranking } from './check-key'
import { addLayout, knownCopy } from './item-layouts'
import { inMode, scan } from './iterate'
import type { KernelName, ScanName } from './kernels/modes'
import { printKernel } from './kernels/print-kernel'
import { Flag, type Items, type Kernel, type KeySource, type Loop, type Mode } from './kernels/rank'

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

function newSearchCopy<Made>(key: number, mode: Mode, items: unknown): Kernel<Made> | undefined {
  const numbered = (serial: number): Kernel<Made> | undefined =>
    copyFor(key, kindOf(items), mode + serial * Flag.Streamed, 1, () => printKernel('search', [mode]))
  return Array.isArray(items) ? addLayout(key, items[0], numbered) : numbered(0)
}

/**
 * The copy for a call of `minBy` or `maxBy`, which has nowhere to keep one. Calls whose `by` reads alike are told
 * apart by the fields of their first item.
 */
export function searchCopy<Made>(by: KeySource, mode: Mode, items: unknown): Kernel<Made> | undefined {
  if (!canCompile || lengthOf(items) < MIN_ITEMS) return undefined
  // A copy serves one mode, so the key holds that whole. Every mode of a rule is below `Streamed`.
  const key = hashOf(textOf(by)) * Flag.Streamed + mode
  const known = Array.isArray(items) ? knownCopy<Kernel<Made>>(key, items[0]) : undefined
  return known ?? newSearchCopy(key, mode, items)
}

export type Scanner<Goal> = (items: unknown, goal: Goal) => unknown

function newScanner<Goal>(
  name: ScanName,
  shared: Kernel<Loop<Goal>>,
  { by, mode, keys }: Ranking,
): Scanner<Goal> {
  let seen = 0
  let byKind: Map<string, typeof shared> | undefined
  let arrayLoop: Loop<Goal> | undefined
  const kernelFor = (items: unknown): typeof shared => {
    if (seen < MIN_ITEMS && (seen += lengthOf(items) || 0) < MIN_ITEMS) return shared
    const kind = kindOf(items)
    byKind ??= new Map()
    let kernel = byKind.get(kind)
    if (!kernel)
      byKind.set(kind, (kernel = privateCopy(name, by, mode, SITES_PER_KEY, `${name} ${kind}`) ?? shared))
    if (Array.isArray(items)) arrayLoop = inMode(kernel, mode)
    return kernel
  }
  return (items, goal) =>
    arrayLoop !== undefined && Array.isArray(items)
      ? arrayLoop(items as unknown as Items, by, keys, goal)
      : scan(kernelFor(items), items, by, mode, keys, goal)
}

/** By property name, kernel and mode: the latest scanner, and how many have been made. */
const scanners = new Map<KeySource, Partial<Record<ScanName, { made: number; latest?: unknown }[]>>>()

/**
 * A loop that runs on the shared kernel until it has seen enough items, and then on a copy. An order on a name that is
 * made again and again keeps one, so its short lists add up to a copy too.
 */
export function copyingScanner<Goal>(
  name: ScanName,
  shared: Kernel<Loop<Goal>>,
  rule: Ranking,
): Scanner<Goal> {
  const { by, mode } = rule
  if (mode & (Flag.Calls | Flag.Compares)) return newScanner(name, shared, rule)
  let uses = scanners.get(by)
  if (!uses) {
    if (scanners.size >= MAX_NAMES) scanners.clear()
    scanners.set(by, (uses = {}))
  }
  const entry = ((uses[name] ??= [])[mode] ??= { made: 0 })
  if (entry.made < SITES_PER_KEY) {
    entry.made++
    entry.latest = newScanner(name, shared, rule)
  }
  return entry.latest as Scanner<Goal>
}

/** The search that an order on a name has come to keep, found without making the order again. */
export function keptSearch(direction: unknown, by: unknown): Scanner<boolean> | undefined {
  if (typeof by !== 'string' || (direction !== 'min' && direction !== 'max')) return undefined
  const entry = scanners.get(by)?.search?.[direction === 'max' ? Flag.Named | Flag.Max : Flag.Named]
  return entry?.made === SITES_PER_KEY ? (entry.latest as Scanner<boolean>) : undefined
}
