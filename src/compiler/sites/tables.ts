/** Replaces a table of static patterns with a `switch`, planned and printed by the core. */
import { text } from '#kernel-text'
import type { Callable } from '../../common/check'
import { Limit } from '../../common/limits'
import { plan } from '../../dispatch/table/plan'
import { printTable } from '../../dispatch/table/print-table'
import { functionAt } from '../analysis/bindings'
import { initialisesModuleVariable, type Call, type FunctionNode } from '../analysis/syntax'
import { isInert } from '../evaluator/effects'
import { literal } from '../evaluator/operators'
import { joined, type Part } from '../output/assemble'
import { PURE } from '../output/unit'
import type { Rewrite, Writer } from '../output/writer'
import { rewriteMatch } from './match'
import { rewriteSelect } from './match-select'
import { chainEndingAt, chainName, type Chain } from './table-chain'
import { checked, noMatchName } from './table-operands'
import { TableReader } from './table-reader'

/** Prints the function that takes a table's operands and returns the table. */
function printFactory(table: TableReader, { unit, constants }: Writer): string | undefined {
  const noMatch: Callable = () => {}
  const names = new Map([...table.standIns.keys()].map((standIn, i) => [standIn, `h${i}`]))
  const written = (handler: Callable): FunctionNode | undefined =>
    handler === noMatch ? undefined : functionAt(constants.module, table.standIns.get(handler)!.node)
  const body = printTable(plan(table.rows, table.fallback ?? noMatch), {
    value: literal,
    operand: (standIn) => names.get(standIn) ?? noMatchName(unit),
    arity: (handler) => written(handler)?.params.length ?? 0,
    isPlainKey: () =>
      unit.once('isPlainKey', () => unit.declare('isPlainKey', 'key', `return(${text.isPlainKey})(key)`)),
  })
  if (!body) return undefined
  // Parameters, since V8 treats one that is never assigned as a constant.
  const args = [...table.standIns.values()].map(
    ({ operand, tag }) =>
      `o[${table.operands.indexOf(operand)}]${tag === undefined ? '' : `[${literal(tag)}]`}`,
  )
  return unit.declare('table', '...o', `return((${[...names.values()]})=>{${body}})(${args})`)
}

function rewriteTable(chain: Chain, last: Call, writer: Writer): Part {
  const { unit, constants } = writer
  // Nowhere else: in `table(…)(x)` the annotation would be read as the outer call's.
  const pure = initialisesModuleVariable(last) ? PURE : ''
  const leave = (reason: string): Part => {
    // A bundler drops the inner calls of a pure chain along with their arguments.
    const isDroppable = chain.links.every(({ call }) =>
      call.arguments.every((node) => isInert(constants, node)),
    )
    const code = writer.inside(last)
    unit.left(chain.root, 'dispatch', reason)
    return [isDroppable ? pure : '', code]
  }

  const table = new TableReader(constants)
  const reason = table.read(chain)
  if (reason) return leave(reason)
  const factory = table.rows.length <= Limit.Rows && printFactory(table, writer)
  if (!factory) return leave('it is too large to gain from a switch')
  unit.compiled(chain.root, 'dispatch', `a switch over ${table.rows.length} rows`)
  const operands = table.operands.map((operand) => checked(operand, writer, pure))
  return [`${pure}${factory}(`, joined(operands, ', '), ')']
}

export const tableSites: Rewrite = (node, writer) => {
  if (node.type !== 'CallExpression') return undefined
  const { module } = writer.constants
  if (module.libraryName(node.callee) === 'select') return rewriteSelect(node, writer)
  const chain = chainEndingAt(node, module)
  if (chain) return (chain.name === 'match' ? rewriteMatch : rewriteTable)(chain, node, writer)
  // A whole chain is handled from its last call, so this is the start of one that breaks off.
  const name = chainName(node, module)
  return (
    name && writer.unit.left(node, name, 'it is not one chain of calls that ends in exhaustive or otherwise')
  )
}
