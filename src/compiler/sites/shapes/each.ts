/**
 * Turns a statement that calls `each` into a plain loop around the arrow's body. No closure is left, so the
 * variables that the body assigns can stay in registers.
 */
import { isUnrolled, js, type Code } from '../../../shape/print/code'
import { visitStatements } from '../../../shape/print/visit'
import { bare, findAll, isFunction, type Node, type NodeOf } from '../../analysis/syntax'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'
import { pasted } from './callback'
import { mention } from './held'
import { casesOf, describeLayout } from './cases'
import { readLayout } from './layout'
import { SiteScope } from './scope'
import { operationAt } from './trail'

type Arrow = NodeOf<'ArrowFunctionExpression'>

const ownNodes = ({ body }: Arrow, matches: (node: Node) => boolean): Node[] =>
  findAll(body, matches, isFunction)

/** Whether the body means the same as a block of the enclosing function, and the parameter as a `let`. */
function fitsLoop(arrow: Arrow): boolean {
  const [param, ...others] = arrow.params
  const leaks = (node: Node): boolean =>
    node.type === 'FunctionDeclaration' ||
    node.type === 'LabeledStatement' ||
    (node.type === 'VariableDeclaration' && node.kind === 'var') ||
    (node.type === 'ExpressionStatement' && !!node.directive)
  const isPlain =
    !param ||
    (param.type !== 'RestElement' &&
      param.type !== 'AssignmentPattern' &&
      !('optional' in param && param.optional))
  return !arrow.async && isPlain && others.length === 0 && ownNodes(arrow, leaks).length === 0
}

/** A block for a simple statement. The writer adds a semicolon where the source had none, which could cut off an `else`. */
const inPlaceOf = (statement: Node, block: Code, { constants }: Writer): Part =>
  (constants.module.source[statement.range[1] - 1] === ';' ? block : js`if(1)${block}else`) as Part

function runBody(arrow: Arrow, leaf: Code, writer: Writer): Code {
  const label = writer.unit.name('leaf')
  const exits = (
    ownNodes(arrow, ({ type }) => type === 'ReturnStatement') as NodeOf<'ReturnStatement'>[]
  ).map((exit) => {
    const result = exit.argument ? js`${writer.expression(exit.argument)};` : ''
    return [exit, inPlaceOf(exit, js`{${result}break ${label}}`, writer)] as const
  })
  const [param] = arrow.params
  const given = param ? js`let ${writer.write(param)}=${leaf}` : leaf
  const body = arrow.expression ? writer.expression(arrow.body) : writer.editing(exits).write(arrow.body)
  return js`{${given};${exits.length > 0 ? `${label}:` : ''}${body}}`
}

export function rewriteEach(statement: NodeOf<'ExpressionStatement'>, writer: Writer): Part | undefined {
  const { unit, constants } = writer
  const call = bare(statement.expression)
  const trail = call.type === 'CallExpression' ? operationAt(call, constants.module) : undefined
  if (call.type !== 'CallExpression' || trail?.operation !== 'each' || call.arguments.length !== 2)
    return undefined
  const [data, arrow] = call.arguments.map(bare)
  const layout = readLayout(trail.maker, constants)
  if (typeof layout === 'string' || layout.unknown.length > 0) return undefined
  if (arrow.type !== 'ArrowFunctionExpression' || !fitsLoop(arrow)) return undefined
  const [{ steps }] = casesOf(layout, String)
  if (isUnrolled(steps) && pasted(arrow, writer)) return undefined

  unit.compiled(trail.maker, 'shape', describeLayout(layout))
  const scope = new SiteScope(writer)
  const block = scope.body(() => {
    const start = scope.sequence(
      () => (trail.variable && mention(trail.variable, scope), scope.hold('data', data)),
    )
    const leaf = (value: Code): Code => runBody(arrow, value, writer)
    return js`${start};${visitStatements(steps, scope.variable('data'), { scope, leaf, isBlock: true })}`
  })
  return inPlaceOf(statement, block, writer)
}
