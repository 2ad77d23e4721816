/** Writes a call that hands the library what the compiler made for it. `common/site.ts` has the other side. */
import { SITE_PROTOCOL } from '../../common/site'
import { bare, type Call } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import { PURE } from '../output/unit'
import type { Writer } from '../output/writer'

/** The call with a receiver, which is how the library is handed what the plugin made. */
export function callWith(call: Call, receiver: string, args: Part[], writer: Writer): Part {
  return [writer.write(bare(call.callee)), '.call(', joined([receiver, ...args], ', '), ')']
}

const siteOf = (kernels: string[]): string => `[${[JSON.stringify(SITE_PROTOCOL), ...kernels]}]`

export const argumentsOf = (call: Call, writer: Writer): Part[] =>
  call.arguments.map((node) => (node.type === 'SpreadElement' ? writer.write(node) : writer.expression(node)))

export function callWithKernels(call: Call, kernels: string[], writer: Writer): Part {
  return callWith(call, PURE + writer.unit.lazy('kernel', siteOf(kernels)), argumentsOf(call, writer), writer)
}
