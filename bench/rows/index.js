import branch from './branch.js'
import dispatch from './dispatch.js'
import order from './order.js'
import png from './png.js'
import shape from './shape.js'
import template from './template.js'
import workloads from './workloads.js'

export const ROWS = [...order, ...shape, ...dispatch, ...branch, ...template, png, ...workloads]
