import { Flag, type Mode } from './rank'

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

export type ScanName = 'search' | 'bounds' | 'sift'
