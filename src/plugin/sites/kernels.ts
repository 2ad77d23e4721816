/** Gives each call of an order function, and of `fuse`, a kernel of its own. */
import { compares, heaps, text } from '#kernel-text'
import type { ScanName } from '../../common/kernels'
import { SITE_PROTOCOL } from '../../common/site'
import { printFuse } from '../../dispatch/print-fuse'
import { Flag } from '../../order/kernels/keys'
import { printScan } from '../../order/print-scan'
import { bare, hasSpread, type Call, type Node } from '../analysis/syntax'
import { joined, type Part } from '../assemble'
import { PURE } from '../unit'
import { sliceOf, type Writer } from '../writer'
import { heapModeAt, modesAt, onlyModeAt } from './order-modes'

const SCAN_OF: ReadonlyMap<string, ScanName> = new Map([
  ['extremum', 'search'],
  ['extremumIndex', 'search'],
  ['minBy', 'search'],
  ['maxBy', 'search'],
  ['extent', 'bounds'],
  ['top', 'sift'],
])

export const isOrderFunction = (name: string): boolean =>
  SCAN_OF.has(name) || name === 'comparator' || name === 'heap'

/** The call with a receiver, which is how the library is handed what the plugin made. */
export function callWith(call: Call, receiver: string, args: Part[]): Part {
  return [sliceOf(bare(call.callee)), '.call(', joined([receiver, ...args], ', '), ')']
}

const siteOf = (kernels: string[]): string => `[${[JSON.stringify(SITE_PROTOCOL), ...kernels]}]`

const argumentsOf = (call: Call, writer: Writer): Part[] =>
  call.arguments.map((node) => (node.type === 'SpreadElement' ? writer.write(node) : writer.expression(node)))

function callWithKernels(call: Call, kernels: string[], writer: Writer): Part {
  return callWith(call, PURE + writer.unit.lazy('kernel', siteOf(kernels)), argumentsOf(call, writer))
}

/** For a call that is itself hot: V8 inlines through a bound function, but not through `.call` on an import. */
function boundCall(call: Call, kernel: string, writer: Writer): Part {
  const { unit } = writer
  const callee = unit.module.source.slice(...bare(call.callee).range)
  return [
    unit.lazy('kernel', `${callee}.bind(${siteOf([kernel])})`),
    '(',
    joined(argumentsOf(call, writer), ', '),
    ')',
  ]
}

function literalLength(expression: Node | undefined): number | undefined {
  const node = expression && bare(expression)
  const isFixed = node?.type === 'ArrayExpression' && !hasSpread(node.elements)
  return isFixed ? node.elements.length : undefined
}

function kernelFor(call: Call, name: string, { constants }: Writer): string {
  const scan = SCAN_OF.get(name)
  if (scan) return printScan(scan, modesAt(call, name, constants))
  if (name === 'comparator') {
    const mode = onlyModeAt(call, name, constants)
    // Several rules make a compound mode, which no single comparison is built for.
    return mode === undefined || mode & Flag.Compound ? text.compare : compares[mode]
  }
  const mode = heapModeAt(call, constants)
  return mode === undefined ? text.KeyedHeap : heaps[mode]
}

export function rewriteOrder(call: Call, name: string, writer: Writer): Part {
  // A comparator has a kernel per rule.
  const count = (name === 'comparator' && literalLength(call.arguments[0])) || 1
  writer.unit.compiled(call, name, count > 1 ? `${count} private kernels` : 'a private kernel')
  const kernel = kernelFor(call, name, writer)
  if (name === 'minBy' || name === 'maxBy') return boundCall(call, kernel, writer)
  return callWithKernels(call, Array<string>(count).fill(kernel), writer)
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
