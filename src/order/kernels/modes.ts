import { Flag, type Mode } from './rank'

/** The modes that have text of their own. Under `compare` only a search gains enough, since elsewhere its calls dominate. */
export const PLAIN_MODES: readonly Mode[] = [
  0,
  Flag.Max,
  Flag.Calls,
  Flag.Calls | Flag.Max,
  Flag.Named,
  Flag.Named | Flag.Max,
]

/** The kernels that loop over the items. */
export type ScanName = 'search' | 'contest' | 'bounds' | 'sift'

/** The kernels that make a function for each rule. */
export type LinkName = 'judge' | 'compare'

export type KernelName = ScanName | LinkName | 'column' | 'plainHeap'
