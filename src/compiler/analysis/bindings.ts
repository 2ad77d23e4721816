/** What is certain about a variable at the place where it is used. */
import type { Module } from './module'
import { bare, isFunction, type FunctionNode, type Node } from './syntax'
import { isInitialised } from './timing'

/** The declarator of the `const` that `use` reads, if it is sure to have run. */
export function constDeclarator(
  module: Module,
  use: Node,
): Extract<Node, { type: 'VariableDeclarator' }> | undefined {
  const declarator = module.declarationOf(module.variableAt(use))
  const isConst = declarator?.type === 'VariableDeclarator' && declarator.parent.kind === 'const'
  return isConst && !module.referenceAt(use)?.isWrite() && isInitialised(module, use) ? declarator : undefined
}

/** The expression that gave this one its value, following `const` variables. An object may have changed since. */
export function origin(module: Module, expression: Node): Node {
  const node = bare(expression)
  const declarator = constDeclarator(module, node)
  return declarator?.init && declarator.id.type === 'Identifier' ? origin(module, declarator.init) : node
}

/** The function that an expression is sure to be. */
export function functionAt(module: Module, expression: Node): FunctionNode | undefined {
  const node = origin(module, expression)
  if (isFunction(node)) return node
  const variable = module.variableAt(node)
  const declaration = module.declarationOf(variable)
  const isDeclared =
    declaration?.type === 'FunctionDeclaration' && variable?.defs.some(({ type }) => type === 'FunctionName')
  return isDeclared && module.isFixed(variable!) ? declaration : undefined
}

export function usesArguments(module: Module, fn: FunctionNode): boolean {
  const variable = module.scopes.acquire(fn as never, true)?.set.get('arguments')
  return !!variable && variable.references.length > 0
}
