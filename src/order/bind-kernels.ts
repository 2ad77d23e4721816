/** Binds kernels to an order, on the fastest copies of them that this build and call site offer. */
import { canCompile } from '#engine'
import { SITES_PER_KEY } from '../engine/keys'
import type { Ranking } from './check-key'
import { inMode, scan } from './iterate'
import { column, type Column } from './kernels/column'
import type { KernelName, LinkName, ScanName } from './kernels/modes'
import type { Items, Kernel, Link, Loop } from './kernels/rank'
import { copyingScanner, privateCopy, type Scanner } from './private-copies'
import { leaveShortcut, pastedAt } from './site-kernels'

/** A loop over any iterable, by one rule. */
export function scanner<Goal>(
  site: unknown,
  name: ScanName,
  shared: Kernel<Loop<Goal>>,
  rule: Ranking,
): Scanner<Goal> {
  const own = pastedAt<Loop<Goal>>(site, name)
  if (canCompile && !own) return copyingScanner(name, shared, rule)
  const { by, mode, keys } = rule
  const kernel = own ?? shared
  // Looked up now, the loop is a constant to a caller that inlines this function.
  const loop = inMode(kernel, mode)
  if (own) leaveShortcut(site, loop, keys)
  return (items, goal) =>
    Array.isArray(items)
      ? loop(items as unknown as Items, by, keys, goal)
      : scan(kernel, items, by, mode, keys, goal)
}

/** What a kernel makes for one rule. The first `fresh` requests that are alike each get a copy of their own. */
export const madeFor = <Made>(
  site: unknown,
  name: KernelName,
  shared: Kernel<Made>,
  { by, mode }: Ranking,
  position: number,
  fresh = SITES_PER_KEY,
): Made => inMode(pastedAt<Made>(site, name, position) ?? privateCopy(name, by, mode, fresh) ?? shared, mode)

/** Makes each rule's part, linked to the next, and returns the first. */
export const linked = <Part>(
  site: unknown,
  name: LinkName,
  shared: Kernel<Link<Part>>,
  rules: readonly Ranking[],
): Part =>
  rules.reduceRight<Part | undefined>(
    (next, rule, position) => madeFor(site, name, shared, rule, position)(rule.by, rule.keys, next, position),
    undefined,
  )!

/** Gives a function that makes empty columns for an order, and returns the first. */
export const columnMaker = (site: unknown, rules: readonly Ranking[], fresh?: number): (() => Column) =>
  rules.reduceRight<(() => Column) | undefined>((makeNext, rule, position) => {
    const Column = madeFor(site, 'column', column, rule, position, fresh)
    return () => new Column(rule.by, rule.keys, makeNext?.())
  }, undefined)!
