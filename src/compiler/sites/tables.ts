/** Replaces a table of static patterns with a `switch`, planned and printed by the core. */
import { text } from '#kernel-text'
import type { Callable } from '../../common/check'
import { Limit } from '../../common/limits'
import { plan } from '../../dispatch/plan'
import { ROLES } from '../../dispatch/matcher'
import { printTable } from '../../dispatch/print-table'
import { functionAt } from '../analysis/bindings'
import { isInert } from '../evaluator/effects'
import { literal } from '../evaluator/operators'
import { initialisesModuleVariable, type Call, type FunctionNode } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import { PURE, type Unit } from '../output/unit'
import type { Rewrite, Writer } from '../output/writer'
import { chainEndingAt, NotStatic, OPTIONAL_HANDLER, TableReader, type Operand } from './table-site'

function noMatchName(unit: Unit): string {
  return unit.once('noMatch', () => {
    const error = unit.name('NoMatchError')
    unit.imports.push(
      `import { NoMatchError as ${error} } from ${literal(unit.module.libraryImport?.source.value)};`,
    )
    return unit.declare('noMatch', '...args', `throw new ${error}(args)`)
  })
}

/** The operand, checked as the run time would check it unless it is sure to be a function. */
function checked({ node, role, cases }: Operand, pure: string, writer: Writer): Part {
  const { unit } = writer
  const code = writer.expression(node)
  const unsure = [...(cases ?? [['', node] as const])].filter(([, each]) => !functionAt(unit.module, each))
  if (unsure.length === 0) return code
  const check = unit.once('callable', () =>
    unit.declare('callable', 'value,role', `return(${text.callable})(value,role)`),
  )
  const handler = literal(ROLES.handler)
  if (role === OPTIONAL_HANDLER) {
    return [`${pure}((given = ${noMatchName(unit)}) => ${check}(given, ${handler}))(`, code, ')']
  }
  if (!cases) return [`${pure}${check}(`, code, `, ${literal(role)})`]
  const checks = unsure.map(([tag]) => `${check}(cases[${literal(tag)}], ${handler}), `).join('')
  return [`${pure}((cases) => (${checks}cases))(`, code, ')']
}

/** Prints the function that takes a table's operands and returns the table. */
function printFactory(table: TableReader, unit: Unit): string | undefined {
  const noMatch: Callable = () => {}
  const names = new Map([...table.standIns.keys()].map((standIn, i) => [standIn, `h${i}`]))
  const written = (handler: Callable): FunctionNode | undefined =>
    handler === noMatch ? undefined : functionAt(unit.module, table.standIns.get(handler)!.node)
  const body = printTable(plan(table.rows, table.fallback ?? noMatch), {
    value: literal,
    handler: (handler) => names.get(handler) ?? noMatchName(unit),
    arity: (handler) => written(handler)?.params.length ?? 0,
    isPlainKey: () =>
      unit.once('isPlainKey', () => unit.declare('isPlainKey', 'key', `return(${text.isPlainKey})(key)`)),
  })
  if (!body) return undefined
  // Parameters, since V8 treats one that is never assigned as a constant.
  const args = [...table.standIns.values()].map(
    ({ operand, tag }) => `o[${operand}]${tag === undefined ? '' : `[${literal(tag)}]`}`,
  )
  return unit.declare('table', '...o', `return((${[...names.values()]})=>{${body}})(${args})`)
}

function rewriteTable(last: Call, writer: Writer): Part | undefined {
  const { unit, constants } = writer
  const chain = chainEndingAt(last, constants)
  if (!chain) return undefined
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
  try {
    for (const link of chain.links) table.read(link)
  } catch (error) {
    return leave(
      error instanceof NotStatic ? error.message : `it will be refused: ${(error as Error).message}`,
    )
  }
  const factory = table.rows.length <= Limit.Rows && printFactory(table, unit)
  if (!factory) return leave('it is too large to gain from a switch')
  unit.compiled(chain.root, 'dispatch', `a switch over ${table.rows.length} rows`)
  return [
    `${pure}${factory}(`,
    joined(
      table.operands.map((operand) => checked(operand, pure, writer)),
      ', ',
    ),
    ')',
  ]
}

export const tableSites: Rewrite = (node, writer) => {
  if (node.type !== 'CallExpression') return undefined
  if (writer.unit.module.libraryName(node.callee) !== 'dispatch') return rewriteTable(node, writer)
  // A whole table is handled from its last call, so this is the start of a chain that breaks off.
  return writer.unit.left(
    node,
    'dispatch',
    'it is not one chain of calls that ends in exhaustive or otherwise',
  )
}
