/** Gives each call of an order function a kernel of its own. */
import { compares, heaps, text } from '#kernel-text'
import type { ScanName } from '../../order/kernels/modes'
import { Flag } from '../../order/kernels/rank'
import { printScan } from '../../order/kernels/print-kernel'
import { bare, literalLength, type Call } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import type { Rewrite, Writer } from '../output/writer'
import { heapModeAt, modesAt, onlyModeAt } from './order-modes'
import { argumentsOf, callWithKernels, siteOf } from './receiver'

const SCAN_OF: ReadonlyMap<string, ScanName> = new Map([
  ['extremum', 'search'],
  ['extremumIndex', 'search'],
  ['minBy', 'search'],
  ['maxBy', 'search'],
  ['extent', 'bounds'],
  ['top', 'sift'],
])

const isOrderFunction = (name: string): boolean =>
  SCAN_OF.has(name) || name === 'comparator' || name === 'heap'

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

function rewriteOrder(call: Call, name: string, writer: Writer): Part {
  // A comparator has a kernel per rule.
  const count = (name === 'comparator' && literalLength(call.arguments[0])) || 1
  writer.unit.compiled(call, name, count > 1 ? `${count} private kernels` : 'a private kernel')
  const kernel = kernelFor(call, name, writer)
  if (name === 'minBy' || name === 'maxBy') return boundCall(call, kernel, writer)
  return callWithKernels(call, Array<string>(count).fill(kernel), writer)
}

export const orderSites: Rewrite = (node, writer) => {
  if (node.type !== 'CallExpression') return undefined
  const name = writer.unit.module.libraryName(node.callee) ?? ''
  return isOrderFunction(name) ? rewriteOrder(node, name, writer) : undefined
}
