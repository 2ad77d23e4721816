/** Follows an expression back to the import or `require` that it comes from. */
import type { Variable } from '@typescript-eslint/scope-manager'
import type { Module } from './module'
import { bare, nameOf, type Node } from './syntax'

/** An export of another module, then fields of it. An empty path is the module's namespace. */
export interface Imported {
  readonly specifier: string
  readonly path: readonly string[]
}

/** Where an import leads: to the library, or to a node of another file and these fields of its value. */
export type Target =
  | { readonly library: string; readonly entry: string }
  | { readonly module: Module; readonly node: Node; readonly path: readonly string[] }

/** What a file can learn of the others. */
export interface Links {
  find(from: Module, imported: Imported): Target | undefined
  /** Whether the module may export a template or a part of the library. Far cheaper than `find`. */
  mayOffer(from: Module, specifier: string): boolean
  /** Whether the file's imports lead back to it. */
  isInCycle(module: Module): boolean
  /** Whether another tool changes the file before the compiler sees it. */
  isPrecompiled(module: Module): boolean
}

const ENTRIES: unknown[] = ['static-dispatch', 'static-dispatch/portable', 'static-dispatch/codegen']

export const isEntry = (specifier: unknown): specifier is string => ENTRIES.includes(specifier)

/** The string that a node spells out, if it does. */
export const stringIn = (node: Node | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string'
    ? node.value
    : node?.type === 'TemplateLiteral' && node.expressions.length === 0
      ? (node.quasis[0].value.cooked ?? undefined)
      : undefined

/** What esbuild, TypeScript, Babel and SWC wrap a `require` in when they compile `import *`. */
const INTEROP = /^_+(toESM|importStar|interop_?require_?wildcard)$/i

const further = (from: Imported | undefined, name: string | undefined): Imported | undefined =>
  from && name !== undefined ? { specifier: from.specifier, path: [...from.path, name] } : undefined

const imports = new WeakMap<Variable, Imported | undefined>()

export function importOf(module: Module, variable: Variable): Imported | undefined {
  // Setting it first ends `const a = b, b = a`.
  if (!imports.has(variable)) imports.set(variable, undefined).set(variable, readImport(module, variable))
  return imports.get(variable)
}

function readImport(module: Module, variable: Variable): Imported | undefined {
  const node = module.declarationOf(variable)
  if (node?.type === 'TSImportEqualsDeclaration') {
    const { moduleReference: from, importKind } = node
    return from.type === 'TSExternalModuleReference' && importKind !== 'type'
      ? { specifier: stringIn(from.expression)!, path: [] }
      : undefined
  }
  if (node?.parent?.type === 'ImportDeclaration') {
    const { source, importKind, attributes } = node.parent
    if (
      importKind === 'type' ||
      attributes.length > 0 ||
      (node.type === 'ImportSpecifier' && node.importKind === 'type')
    )
      return undefined
    const whole = { specifier: source.value, path: [] }
    if (node.type === 'ImportNamespaceSpecifier') return whole
    return further(whole, node.type === 'ImportSpecifier' ? nameOf(node.imported, false) : 'default')
  }
  if (node?.type !== 'VariableDeclarator' || !node.init) return undefined
  const from = importedBy(module, node.init)
  const isSet = node.parent.kind !== 'var' || node.parent.parent.type === 'Program'
  if (!from || !isSet || !module.isFixed(variable)) return undefined
  if (node.id.type !== 'ObjectPattern') return node.id.type === 'Identifier' ? from : undefined
  const property = node.id.properties.find(({ value }) => variable.identifiers.includes(value as never))
  return property?.type === 'Property' ? further(from, nameOf(property.key, property.computed)) : undefined
}

export function importedBy(module: Module, expression: Node): Imported | undefined {
  const node = bare(expression)
  if (node.type === 'MemberExpression')
    return node.optional
      ? undefined
      : further(importedBy(module, node.object), nameOf(node.property, node.computed))
  if (node.type === 'CallExpression') {
    const [first] = node.arguments
    if (node.callee.type !== 'Identifier' || !first) return undefined
    if (INTEROP.test(node.callee.name)) return importedBy(module, first)
    const specifier = module.globalAt(node.callee) === 'require' ? stringIn(first) : undefined
    return specifier === undefined ? undefined : { specifier, path: [] }
  }
  const variable = module.variableAt(node)
  return variable && importOf(module, variable)
}

/** The part of the library that an import names outright. */
export const inLibrary = ({ specifier, path }: Imported): Target | undefined =>
  path.length <= 1 ? { library: path[0] ?? '*', entry: specifier } : undefined

/** Where an expression leads, if that may be a template or the library. */
export function offeredBy(module: Module, expression: Node): Target | undefined {
  const imported = importedBy(module, expression)
  if (!imported) return undefined
  if (isEntry(imported.specifier)) return inLibrary(imported)
  const target = module.links?.mayOffer(module, imported.specifier)
    ? module.links.find(module, imported)
    : undefined
  module.usesReexport ||= !!target && 'library' in target
  return target
}

/** The entry of the library that the file uses. */
export function entryOf(module: Module): string | undefined {
  const variables = module.scopes.acquire(module.program as never, true)?.variables ?? []
  for (const [use] of variables.map((variable) => module.usesOf(variable))) {
    const target = use && offeredBy(module, use)
    if (target && 'entry' in target) return target.entry
  }
  return undefined
}
