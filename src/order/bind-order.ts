import { kernelChooser } from './private-copies'
import { pasted } from '../common/site'
import type { Scan } from './kernels/rank'
import type { Ranking } from './rules'
import { scan } from './iterate'

/** Binds a scan kernel to an order, on the fastest copy of it that this build and call site offer. */
export const scanner = <Goal>(
  site: unknown,
  shared: Scan<Goal>,
  { by, mode, keys }: Ranking,
): ((items: unknown, goal: Goal) => unknown) => {
  const own = pasted<Scan<Goal>>(site)
  const choose = own ? () => own : kernelChooser(shared, by, mode)
  return (items, goal) => scan(choose(items), items, by, mode, keys, goal)
}
