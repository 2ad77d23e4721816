/** Gives each call of `fuse` a kernel of its own. */
import { printFuse } from '../../dispatch/fuse/print-fuse'
import { literalLength, type Call } from '../analysis/syntax'
import type { Part } from '../output/assemble'
import type { Rewrite, Writer } from '../output/writer'
import { callWithKernels } from './receiver'

function rewriteFuse(call: Call, writer: Writer): Part | undefined {
  const { unit } = writer
  const count = literalLength(call.arguments[0])
  if (count === undefined) return unit.left(call, 'fuse', 'its functions are not listed in an array literal')
  const kernel = printFuse(count)
  if (!kernel) return unit.left(call, 'fuse', `${count} functions are too many to gain from it`)
  unit.compiled(call, 'fuse', `a private kernel for ${count} functions`)
  return callWithKernels(call, [kernel], writer)
}

export const fuseSites: Rewrite = (node, writer) =>
  node.type === 'CallExpression' && writer.unit.module.libraryName(node.callee) === 'fuse'
    ? rewriteFuse(node, writer)
    : undefined
