/** The sites of `shape`, `lift`, `forward` and `pointerTo`. */
import { js } from '../../../shape/print/code'
import { bare, type Call } from '../../analysis/syntax'
import type { Part } from '../../output/assemble'
import { PURE } from '../../output/unit'
import type { Rewrite, Writer } from '../../output/writer'
import { rewriteAlias } from './alias'
import { rewriteEach } from './each'
import { reportView, rewriteHeldView, rewriteMember } from './forward'
import {
  constOf,
  declareHeld,
  hasNeighbours,
  heldLayout,
  isTopLevel,
  neighbours,
  type Declarator,
} from './held'
import { describeLayout, layoutText } from './cases'
import { makerName, readLayout } from './layout'
import { rewriteLift } from './lift'
import { rewriteOperation } from './operations'
import { strayUse } from './trail'

/** A call of `shape` that stays, since its operations are called elsewhere. */
function reportShape(maker: Call, { unit, constants }: Writer): undefined {
  const layout = readLayout(maker, constants)
  if (typeof layout === 'string') return unit.left(maker, 'shape', layout)
  const reason = strayUse(maker, constants.module)
  if (reason) unit.left(maker, 'shape', reason)
  else unit.compiled(maker, 'shape', describeLayout(layout))
}

/** `const lanes = shape(layout)`, where some layer arrives at run time. */
function rewriteHeldShape(declarator: Declarator, writer: Writer): Part | undefined {
  const maker = declarator.init && (bare(declarator.init) as Call)
  if (!maker || makerName(maker, writer.constants.module) !== 'shape') return undefined
  const layout = heldLayout(maker, writer)
  if (typeof layout === 'string' || layout.unknown.length === 0) return undefined
  if (!constOf(maker) || !hasNeighbours(declarator, writer)) return undefined
  reportShape(maker, writer)
  const pure = isTopLevel(declarator) ? PURE : ''
  const value = js`${pure}${writer.expression(maker.callee)}(${layoutText(layout, neighbours(writer))})`
  return declareHeld(declarator, layout.unknown, value, writer)
}

export const shapeSites: Rewrite = (node, writer) => {
  if (node.type === 'VariableDeclarator')
    return rewriteHeldShape(node, writer) ?? rewriteHeldView(node, writer)
  if (node.type === 'ExpressionStatement') return rewriteEach(node, writer)
  if (node.type === 'MemberExpression') return rewriteMember(node, writer)
  if (node.type !== 'CallExpression') return undefined
  const name = makerName(node, writer.constants.module)
  if (name === 'shape') return reportShape(node, writer)
  if (name === 'forward') return reportView(node, writer)
  if (writer.constants.module.libraryName(node.callee) === 'pointerTo') return rewriteAlias(node, writer)
  return rewriteLift(node, writer) ?? rewriteOperation(node, writer) ?? rewriteMember(node, writer)
}
