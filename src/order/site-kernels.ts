/** What the plugin hands to an order function, as the receiver of the call. `common/site.ts` has the idea. */
import type { Shortcut } from './kernels/callers'
import type { KernelName } from './kernels/modes'
import type { Kernel, Keys } from './kernels/rank'

export const ORDER_PROTOCOL = 'static-dispatch/3'

/** The private kernels of a call site. Where there is one for each rule, they are in the order of the rules. */
type SiteKernels = Partial<Record<KernelName, unknown[]>> & { shortcut?: Shortcut }

const kernelsAt = (receiver: unknown): SiteKernels | undefined =>
  Array.isArray(receiver) && receiver[0] === ORDER_PROTOCOL ? receiver[1] : undefined

export const pastedAt = <Made>(site: unknown, name: KernelName, position = 0): Kernel<Made> | undefined =>
  kernelsAt(site)?.[name]?.[position] as Kernel<Made> | undefined

export function leaveShortcut(site: unknown, loop: unknown, keys: Keys): void {
  const shortcut = kernelsAt(site)?.shortcut
  if (shortcut && !shortcut.loop) Object.assign(shortcut, { loop, keys })
}
