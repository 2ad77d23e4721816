/** Finds the call of `template` that an expression stands for, in this file or another. */
import { importedBy, offeredBy } from '../../analysis/imports'
import type { Module } from '../../analysis/module'
import { bare, type Call, type Node } from '../../analysis/syntax'

export interface Definition {
  readonly module: Module
  readonly call: Call
  /** `template(fn)`, rather than `template(axes, factory)`. */
  readonly isFunction: boolean
}

export const isTemplateCall = (node: Node, module: Module): node is Call =>
  node.type === 'CallExpression' && module.libraryName(node.callee) === 'template'

export const takesFunction = (call: Call): boolean =>
  call.arguments.length === 1 && call.arguments[0].type !== 'SpreadElement'

/** The expression that gave this one its value, following imports and variables that are never assigned again. */
export function sourceOf(
  module: Module,
  expression: Node,
  anyImport = false,
  seen = new Set<Node>(),
): { module: Module; node: Node } {
  const node = bare(expression)
  if (seen.has(node)) return { module, node }
  seen.add(node)
  const imported = anyImport ? importedBy(module, node) : undefined
  const target = imported ? module.links?.find(module, imported) : offeredBy(module, node)
  if (target && 'node' in target && target.path.length === 0)
    return sourceOf(target.module, target.node, anyImport, seen)
  const variable = module.variableAt(node)
  const declaration = module.declarationOf(variable)
  if (declaration?.type === 'TSEnumDeclaration') return { module, node: declaration }
  const init =
    declaration?.type === 'VariableDeclarator' && declaration.id.type === 'Identifier' && declaration.init
  return init && module.isFixed(variable!) ? sourceOf(module, init, anyImport, seen) : { module, node }
}

export function templateAt(from: Module, expression: Node): Definition | undefined {
  if (!['Identifier', 'MemberExpression'].includes(bare(expression).type)) return undefined
  const { module, node } = sourceOf(from, expression)
  return isTemplateCall(node, module) ? { module, call: node, isFunction: takesFunction(node) } : undefined
}
