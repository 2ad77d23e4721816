/** Follows a shape from the call that makes it, through constants, to the calls of its operations. */
import { SIGNATURES, type Operation } from '../../../shape/print/operation'
import type { Module } from '../../analysis/module'
import { bare, callOf, hasSpread, nameOf, wrapped, type Call, type Node } from '../../analysis/syntax'
import { constAt, constOf, isExported, type Declarator } from './held'
import { makerName } from './layout'

export interface Trail {
  /** The call of `shape`. */
  readonly maker: Call
  /** The operation that was taken from it, if one was. */
  readonly operation?: Operation
  /** The last variable on the way, if there is one. */
  readonly variable?: Node
}

export type OperationTrail = Trail & { readonly operation: Operation }

const taking = (trail: Trail | undefined, name: string | undefined): Trail | undefined =>
  trail && !trail.operation && name && Object.hasOwn(SIGNATURES, name)
    ? { ...trail, operation: name as Operation }
    : undefined

function throughConst(use: Node, { id, init }: Declarator, module: Module, seen: Node[]): Trail | undefined {
  const trail = init && !seen.includes(init) ? trailOf(init, module, [...seen, init]) : undefined
  if (!trail || id.type === 'Identifier') return trail
  const declared: unknown = module.variableAt(use)!.identifiers[0]
  const property = id.type === 'ObjectPattern' && id.properties.find(({ value }) => value === declared)
  return property && property.type === 'Property'
    ? taking(trail, nameOf(property.key, property.computed))
    : undefined
}

/** The shape or operation that an expression is sure to be. */
function trailOf(expression: Node, module: Module, seen: Node[] = []): Trail | undefined {
  const node = bare(expression)
  if (makerName(node, module) === 'shape') return { maker: node as Call }
  if (node.type === 'MemberExpression' && !node.optional) {
    return taking(trailOf(node.object, module, seen), nameOf(node.property, node.computed))
  }
  const declarator = constAt(node, module)
  const trail = declarator && throughConst(node, declarator, module, seen)
  return trail && { ...trail, variable: node }
}

/** The operation that a call runs, if it is a plain call of one. */
export function operationAt(call: Call, module: Module): OperationTrail | undefined {
  const trail = call.optional || hasSpread(call.arguments) ? undefined : trailOf(call.callee, module)
  return trail?.operation && { ...trail, operation: trail.operation }
}

/** Why some use of the shape or operation at `node` runs shared code, if one does. */
export function strayUse(node: Node, module: Module): string | undefined {
  const { parent } = wrapped(node)
  const call = callOf(node)
  if (call && operationAt(call, module)) return undefined
  if (call && hasSpread(call.arguments)) return 'an operation is called with a spread'
  if (parent?.type === 'MemberExpression' && trailOf(parent, module)) return strayUse(parent, module)
  const declarator = constOf(node)
  if (declarator && isExported(declarator))
    return 'the shape is exported, and only its uses in this file have code of their own'
  const uses = declarator && module.declaredBy(declarator).flatMap((variable) => module.usesOf(variable))
  return uses?.every((use) => trailOf(use, module))
    ? uses.map((use) => strayUse(use, module)).find(Boolean)
    : 'the shape is used for something other than a plain call of an operation, or kept other than in a const'
}
