/**
 * The code that is copied as text, by the file that exports each piece. The build turns each into one
 * expression and serves them as `#kernel-text`, so a consumer's bundler cannot change a copy.
 */
import { Flag, type Mode } from '../order/kernels/keys'

export const KERNELS = {
  behindCaller: 'order/kernels/behind-caller',
  compare: 'order/kernels/compare',
  KeyedHeap: 'order/kernels/heap',
  isPlainKey: 'dispatch/plain-key',
  callable: 'common/check',
}

/** These are built once per mode, with its tests folded away and their helpers inlined. */
export const SCANS = {
  search: 'order/kernels/search',
  bounds: 'order/kernels/bounds',
  sift: 'order/kernels/sift',
}

/** Every mode that one rule can have. */
export const RULE_MODES: readonly Mode[] = [0, Flag.Calls, Flag.Named].flatMap((source) => [
  source,
  source | Flag.Max,
])

/** Every mode that an order can have. */
export const ORDER_MODES: readonly Mode[] = [...RULE_MODES, Flag.Calls | Flag.Compound]

/** These modes, each without `flag` and with it. */
export const withFlag = (modes: readonly Mode[], flag: Flag): Mode[] =>
  modes.flatMap((mode) => [mode, mode | flag])

export type KernelName = keyof typeof KERNELS
export type ScanName = keyof typeof SCANS
