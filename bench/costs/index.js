/** Rows that measure something other than the time of a call. `absolute` ones are not ratios to a baseline. */
import buildTime from './build-time.js'
import bundleSize from './bundle-size.js'
import checker from './checker.js'
import tableTime from './table-time.js'

export const COSTS = [...checker, tableTime, buildTime, ...bundleSize]
  .flat()
  .map((row) => ({ ...row, area: 'costs' }))
