/** Gives each call of an order function, and of `fuse`, a kernel of its own. */
import text from '#kernel-text'
import type { KernelName } from '../../common/kernels'
import { SITE_PROTOCOL } from '../../common/site'
import { printFuse } from '../../dispatch/print-fuse'
import { bare, type Call, type Node } from '../analysis/syntax'
import { joined, type Part } from '../assemble'
import { sliceOf, type Writer } from '../writer'

export const ORDER_KERNELS: ReadonlyMap<string, KernelName> = new Map([
  ['extremum', 'search'],
  ['extremumIndex', 'search'],
  ['minBy', 'search'],
  ['maxBy', 'search'],
  ['extent', 'bounds'],
  ['top', 'sift'],
  ['comparator', 'compare'],
  ['heap', 'heap'],
])

/** The call with a receiver, which is how the library is handed what the plugin made. */
export function callWith(call: Call, receiver: string, args: Part[]): Part {
  return [sliceOf(bare(call.callee)), '.call(', joined([receiver, ...args], ', '), ')']
}

function callWithKernels(call: Call, kernels: string[], writer: Writer): Part {
  const site = writer.unit.lazy('kernel', `[${[JSON.stringify(SITE_PROTOCOL), ...kernels]}]`)
  const args = call.arguments.map((node) =>
    node.type === 'SpreadElement' ? writer.write(node) : writer.expression(node),
  )
  return callWith(call, site, args)
}

function literalLength(expression: Node | undefined): number | undefined {
  const node = expression && bare(expression)
  const isFixed =
    node?.type === 'ArrayExpression' && node.elements.every((each) => each?.type !== 'SpreadElement')
  return isFixed ? node.elements.length : undefined
}

export function rewriteOrder(call: Call, name: string, writer: Writer): Part {
  // A comparator has a kernel per rule.
  const count = (name === 'comparator' && literalLength(call.arguments[0])) || 1
  writer.unit.compiled(call, name, count > 1 ? `${count} private kernels` : 'a private kernel')
  return callWithKernels(call, Array<string>(count).fill(text[ORDER_KERNELS.get(name)!]), writer)
}

export function rewriteFuse(call: Call, writer: Writer): Part | undefined {
  const { unit } = writer
  const count = literalLength(call.arguments[0])
  if (count === undefined) return unit.left(call, 'fuse', 'its functions are not listed in an array literal')
  const kernel = printFuse(count)
  if (!kernel) return unit.left(call, 'fuse', `${count} functions are too many to gain from it`)
  unit.compiled(call, 'fuse', `a private kernel for ${count} functions`)
  return callWithKernels(call, [kernel], writer)
}
