/** What is certain about a variable at the place where it is used. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { isEntry, type Module } from './module'
import { bare, isFunction, withExport, type FunctionNode, type Node } from './syntax'

export const declarationOf = (variable: Variable | undefined): Node | undefined =>
  variable?.defs.length === 1 ? (variable.defs[0].node as unknown as Node) : undefined

const importsOthers = ({ program }: Module): boolean =>
  program.body.some((statement) => 'source' in statement && statement.source && !isEntry(statement.source))

/** Whether `use` can only run after the source position `ready`, which is in the block `container`. */
function runsAfter(module: Module, use: Node, ready: number, container: Node, seen: Set<Node>): boolean {
  let statement = use
  while (statement.parent && withExport(statement).parent !== container) statement = statement.parent
  if (statement.type !== 'FunctionDeclaration') return use.range[0] >= ready
  // A hoisted function runs as early as any mention of it. Through an import cycle, an exported one runs first.
  if (seen.has(statement)) return true
  seen.add(statement)
  if (withExport(statement) !== statement && importsOthers(module)) return false
  const name = statement.id && module.declaredBy(statement)[0]
  return (name ? module.usesOf(name) : []).every((mention) =>
    mention.parent?.type === 'ExportSpecifier'
      ? !importsOthers(module)
      : runsAfter(module, mention, ready, container, seen),
  )
}

/** Whether reading the variable at `use` cannot throw for being too early. */
export function isInitialised(module: Module, use: Node): boolean {
  const variable = module.variableAt(use)
  const declaration = declarationOf(variable)
  if (!variable || !declaration) return false
  const kind: string = variable.defs[0].type
  if (kind === 'ImportBinding' || kind === 'FunctionName') return true
  if (kind === 'Parameter') return isFunction(declaration) && use.range[0] >= declaration.body.range[0]
  const statement = declaration.type === 'VariableDeclarator' ? declaration.parent : declaration
  const container = withExport(statement).parent
  if (!container || container.type === 'SwitchCase' || ('declare' in statement && statement.declare))
    return false
  // In `for (const x of x)` the declaration comes first and is still too early.
  const isLoopHead = container.type === 'ForOfStatement' || container.type === 'ForInStatement'
  const ready = isLoopHead ? container.body.range[0] : declaration.range[1]
  return runsAfter(module, use, ready, container, new Set())
}

/** The declarator of the `const` that `use` reads, if it is sure to have run. */
export function constDeclarator(
  module: Module,
  use: Node,
): Extract<Node, { type: 'VariableDeclarator' }> | undefined {
  const declarator = declarationOf(module.variableAt(use))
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
  const declaration = declarationOf(variable)
  const isDeclared = declaration?.type === 'FunctionDeclaration' && variable?.defs[0].type === 'FunctionName'
  return isDeclared && module.isFixed(variable) ? declaration : undefined
}

export function usesArguments(module: Module, fn: FunctionNode): boolean {
  const variable = module.scopes.acquire(fn as never, true)?.set.get('arguments')
  return !!variable && variable.references.length > 0
}
