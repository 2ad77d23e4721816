/** Gives each call of an order function kernels of its own. */
import { bare, type Call } from '../analysis/syntax'
import type { Part } from '../output/assemble'
import { PURE } from '../output/unit'
import type { Rewrite, Writer } from '../output/writer'
import { directCall } from './order-direct'
import { needsOf, printSite } from './order-kernels'
import { orderAt } from './order-modes'
import { arrowsIfFixed, madeOnce } from './order-once'
import { argumentsOf, callWith } from './receiver'

/** These take the items themselves. */
const SEARCHES = ['minBy', 'maxBy']
const SEARCH_MAKERS = ['extremum', 'extremumIndex', 'extent']
const FUNCTION_MAKERS = [...SEARCH_MAKERS, 'top', 'sorted', 'comparator']
const ORDER_FUNCTIONS = [...SEARCHES, ...FUNCTION_MAKERS, 'heap']

function withKernels(call: Call, name: string, writer: Writer): Part {
  const { unit, constants } = writer
  const needs = needsOf(call, name, orderAt(call, name, constants), constants)
  const count = Object.values(needs).flat(1).length
  const arrows = FUNCTION_MAKERS.includes(name) ? arrowsIfFixed(call, writer) : undefined
  const detail = count > 1 ? `${count} private kernels` : 'a private kernel'
  unit.compiled(call, name, arrows ? `${detail}, made once` : detail)
  const site = PURE + unit.lazy('kernel', printSite(needs))
  const make = (inner: Writer): Part => callWith(call, site, argumentsOf(call, inner), inner)
  return arrows ? madeOnce(make, arrows, writer) : make(writer)
}

export const orderSites: Rewrite = (node, writer) => {
  if (node.type !== 'CallExpression') return undefined
  const callee = bare(node.callee)
  const isRun = callee.type === 'CallExpression'
  const name = writer.constants.module.libraryName(isRun ? callee.callee : callee) ?? ''
  if (isRun) return SEARCH_MAKERS.includes(name) ? directCall(callee, name, node, writer) : undefined
  if (!ORDER_FUNCTIONS.includes(name)) return undefined
  return (
    (SEARCHES.includes(name) && directCall(node, name, undefined, writer)) || withKernels(node, name, writer)
  )
}
