import { text } from '#kernel-text'
import { Flag } from '../../order/kernels/rank'
import { hasSpread, type Call } from '../analysis/syntax'
import type { Part } from '../output/assemble'
import type { Writer } from '../output/writer'
import { needsOf, printSite } from './order-kernels'
import { orderAt } from './order-modes'

/**
 * A search by one rule whose mode is known, as a call straight to its loop: `maxBy(items, by)`, or else `run`, which
 * is `extremum(direction, by)(items)` or the like. `by` is passed each time, so it may close over anything.
 */
export function directCall(
  call: Call,
  name: string,
  run: Call | undefined,
  writer: Writer,
): Part | undefined {
  const { unit, constants } = writer
  const order = orderAt(call, name, constants)
  const isList = call.arguments.length > 0 && name.startsWith('extremum') && !constants.of(call.arguments[0])
  const byAt = name === 'extent' ? 0 : 1
  const args = (run ?? call).arguments
  const hasOnlyItems = args.length === (run ? 1 : 2) && !hasSpread(args) && call.arguments.length <= byAt + 1
  if (order?.[0].length !== 1 || isList || !hasOnlyItems) return undefined

  const library = unit.libraryExport(name)
  const direction = name === 'extent' ? '' : order[0][0] & Flag.Max ? '"max",' : '"min",'
  const throughLibrary = `(i,b)=>${library}.call(s,${run ? `${direction}b)(i)` : 'i,b)'}`
  const caller = `(${text.directCaller})(${throughLibrary},s[1].shortcut,${name === 'extremumIndex'})`
  const site = printSite(needsOf(call, name, order, constants), 'shortcut:{}')
  const by = call.arguments[byAt]
  unit.compiled(call, name, 'a direct call of a private kernel')
  const callee = unit.lazy('kernel', `(s=>${caller})(${site})`)
  return [callee, '(', writer.expression(args[0]), by ? [', ', writer.expression(by)] : '', ')']
}
