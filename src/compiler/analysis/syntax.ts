import type { TSESTree } from '@typescript-eslint/types'
import { visitorKeys } from 'oxc-parser'

// oxc-parser gives the tree that typescript-eslint describes, but types its `type` fields as plain strings.
type Loose<T> = T extends { type: infer Type extends string }
  ? { [Key in keyof T]: Key extends 'type' ? `${Type}` : Loose<T[Key]> }
  : T extends readonly (infer Item)[]
    ? number extends T['length']
      ? Loose<Item>[]
      : T
    : T

export type Node = Loose<TSESTree.Node>
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>
export type Call = NodeOf<'CallExpression'>
export type FunctionNode = NodeOf<'ArrowFunctionExpression' | 'FunctionExpression' | 'FunctionDeclaration'>

const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
  'returnType',
  'implements',
])
const TYPE_NODES = new Set([
  'TSInterfaceDeclaration',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSIndexSignature',
])

const runTimeFields = new Map<string, string[]>()

function fieldsOf(type: string): string[] {
  const all = TYPE_NODES.has(type) ? [] : (visitorKeys[type] ?? [])
  const fields = all.filter((field) => !TYPE_FIELDS.has(field))
  runTimeFields.set(type, fields)
  return fields
}

/** Calls `visit` on each child that exists at run time, and `visitType` on each annotation. */
export function eachChild(node: Node, visit: (child: Node) => void, visitType?: (type: Node) => void): void {
  if (visitType) {
    for (const field of TYPE_FIELDS) {
      const type = (node as unknown as Record<string, Node | undefined>)[field]
      if (type?.range) visitType(type)
    }
  }
  for (const field of runTimeFields.get(node.type) ?? fieldsOf(node.type)) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[field]
    if (!value) continue
    if (!Array.isArray(value)) visit(value)
    else for (const child of value) if (child) visit(child)
  }
}

/** The nodes under `root`, itself included, that `matches` accepts, without entering those that `isOpaque` does. */
export function findAll(
  root: Node,
  matches: (node: Node) => boolean,
  isOpaque?: (node: Node) => boolean,
): Node[] {
  const found: Node[] = []
  const visit = (node: Node): void => {
    if (matches(node)) found.push(node)
    if (!isOpaque?.(node)) eachChild(node, visit)
  }
  visit(root)
  return found
}

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionExpression' ||
  node.type === 'FunctionDeclaration'

/** Whether arguments or elements include a spread, so that their number is not known. */
export const hasSpread = (nodes: readonly (Node | null)[]): boolean =>
  nodes.some((node) => node?.type === 'SpreadElement')

export const isTypeWrapper = (
  node: Node,
): node is NodeOf<
  | 'TSAsExpression'
  | 'TSSatisfiesExpression'
  | 'TSNonNullExpression'
  | 'TSTypeAssertion'
  | 'TSInstantiationExpression'
> =>
  node.type === 'TSAsExpression' ||
  node.type === 'TSSatisfiesExpression' ||
  node.type === 'TSNonNullExpression' ||
  node.type === 'TSTypeAssertion' ||
  node.type === 'TSInstantiationExpression'

/** `(0, value)`, as compilers write a call of an import. */
const isDetached = (node: Node): node is NodeOf<'SequenceExpression'> =>
  node.type === 'SequenceExpression' &&
  node.expressions.length === 2 &&
  node.expressions[0].type === 'Literal'

/** The expression without `as`, `satisfies`, `!`, type arguments or `(0, …)` around it. */
export const bare = (node: Node): Node =>
  isTypeWrapper(node) ? bare(node.expression) : isDetached(node) ? bare(node.expressions[1]) : node

/** The variable or other expression that a chain of fields begins with. */
export const rootOf = (expression: Node): Node => {
  const node = bare(expression)
  return node.type === 'MemberExpression' ? rootOf(node.object) : node
}

/** The expression with all that `bare` takes away. */
export const wrapped = (node: Node): Node =>
  node.parent &&
  (isTypeWrapper(node.parent) || (isDetached(node.parent) && node.parent.expressions[1] === node))
    ? wrapped(node.parent)
    : node

/** The call that has `node` as its callee. */
export function callOf(node: Node): Call | undefined {
  const outer = wrapped(node)
  return outer.parent?.type === 'CallExpression' && outer.parent.callee === outer ? outer.parent : undefined
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or `{ 'name': … }`. */
export function nameOf(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name
  return key.type === 'Literal' && !('regex' in key && key.regex) ? String(key.value) : undefined
}

/** The statement, with the `export` in front of it if there is one. */
export const withExport = (statement: Node): Node =>
  statement.parent?.type === 'ExportNamedDeclaration' || statement.parent?.type === 'ExportDefaultDeclaration'
    ? statement.parent
    : statement

/** Whether the expression is what a module-level variable, or the default export, is set to. */
export function initialisesModuleVariable(node: Node): boolean {
  const { parent } = wrapped(node)
  if (parent?.type === 'ExportDefaultDeclaration') return true
  return parent?.type === 'VariableDeclarator' && withExport(parent.parent).parent?.type === 'Program'
}

/** How many elements an array literal has, if that is certain. */
export function literalLength(expression: Node | undefined): number | undefined {
  const node = expression && bare(expression)
  const isFixed = node?.type === 'ArrayExpression' && !hasSpread(node.elements)
  return isFixed ? node.elements.length : undefined
}

/** The innermost function or class member that the node runs in, or `undefined` at the top level. */
export function ownerOf(node: Node): Node | undefined {
  let owner: Node | undefined = node.parent
  while (owner && !isFunction(owner) && owner.parent?.type !== 'ClassBody') owner = owner.parent
  return owner
}

/** Whether the code can pause the function that it stands in. */
export const suspends = (root: Node): boolean =>
  findAll(root, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression', isFunction).length > 0

/** Whether a bundler reads this argument as the name of a file, and fails on a constant that names none. */
export function isSpecifier(node: Node, { source }: { source: string }): boolean {
  const { parent } = node
  if (parent?.type === 'ImportExpression') return true
  if ((parent?.type !== 'CallExpression' && parent?.type !== 'NewExpression') || parent.arguments[0] !== node)
    return false
  return /^(require|import\.meta|URL|(Shared)?Worker)(\.\w+)?$/.test(source.slice(...parent.callee.range))
}

/** Whether one node lies within another, or is it. */
export const isInside = (node: Pick<Node, 'range'>, { range }: Pick<Node, 'range'>): boolean =>
  node.range[0] >= range[0] && node.range[1] <= range[1]
