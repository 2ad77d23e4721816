/** What a file exports, in ES or CommonJS syntax. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { importedBy, importOf, type Imported } from '../analysis/imports'
import type { Module } from '../analysis/module'
import { bare, isFunction, nameOf, type Node } from '../analysis/syntax'

export interface Exports {
  /** Each name's import, or the expression or enum that gives it its value for good, if there is one. */
  readonly named: Map<string, Imported | Node | undefined>
  /** The specifiers of `export *`. */
  readonly stars: string[]
}

function valueOf(module: Module, variable: Variable | undefined): Imported | Node | undefined {
  const declaration = module.declarationOf(variable)
  if (!variable || !declaration) return undefined
  if (declaration.type === 'TSEnumDeclaration') return declaration.declare ? undefined : declaration
  const isConstant =
    declaration.type === 'VariableDeclarator' &&
    declaration.id.type === 'Identifier' &&
    module.isFixed(variable)
  return importOf(module, variable) ?? (isConstant ? (declaration.init ?? undefined) : undefined)
}

const expressionValue = (module: Module, node: Node): Imported | Node | undefined =>
  bare(node).type === 'Identifier'
    ? valueOf(module, module.variableAt(bare(node)))
    : (importedBy(module, node) ?? node)

/** The names and values that a statement gives to `exports` or `module.exports`. */
export function assignedExports(module: Module, statement: Node): [string, Node][] {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : statement
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || node.left.type !== 'MemberExpression')
    return []
  const isExports = (owner: Node): boolean =>
    module.globalAt(owner) === 'exports' ||
    (owner.type === 'MemberExpression' &&
      module.globalAt(owner.object) === 'module' &&
      nameOf(owner.property, owner.computed) === 'exports')
  const name = nameOf(node.left.property, node.left.computed)
  if (name !== undefined && isExports(node.left.object)) return [[name, node.right]]
  if (!isExports(node.left) || node.right.type !== 'ObjectExpression') return []
  return node.right.properties.flatMap((each): [string, Node][] => {
    const key =
      each.type === 'Property' && !isFunction(each.value) ? nameOf(each.key, each.computed) : undefined
    return key === undefined || each.type !== 'Property' ? [] : [[key, each.value]]
  })
}

function readExports(module: Module): Exports {
  const { named, stars }: Exports = { named: new Map(), stars: [] }
  for (const node of module.program.body) {
    if ('exportKind' in node && node.exportKind === 'type') continue
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) named.set(nameOf(node.exported, false)!, { specifier: node.source.value, path: [] })
      else stars.push(node.source.value)
    } else if (node.type === 'ExportDefaultDeclaration') {
      named.set('default', expressionValue(module, node.declaration))
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const variable of node.declaration ? module.declaredBy(node.declaration) : []) {
        if (module.isTopLevel(variable)) named.set(variable.name, valueOf(module, variable))
      }
      for (const { local, exported, exportKind } of node.specifiers) {
        if (exportKind === 'type') continue
        const from = node.source && { specifier: node.source.value, path: [nameOf(local, false)!] }
        named.set(nameOf(exported, false)!, from ?? expressionValue(module, local))
      }
    } else {
      for (const [name, value] of assignedExports(module, node)) {
        // Anyone may assign to a field of `exports`, so a bare literal there is no constant.
        const isLasting = ['Identifier', 'MemberExpression', 'CallExpression'].includes(bare(value).type)
        named.set(name, isLasting ? expressionValue(module, value) : undefined)
      }
    }
  }
  return { named, stars }
}

const known = new WeakMap<Module, Exports>()

export const exportsOf = (module: Module): Exports =>
  known.get(module) ?? known.set(module, readExports(module)).get(module)!
