/** Takes type syntax out of code that is copied into another file. `Writer` drops the annotations themselves. */
import { isFunction, isTypeWrapper, type Node } from '../analysis/syntax'
import type { Part, Slice } from './assemble'
import type { Writer } from './writer'

const DECLARATIONS = new Set(['TSTypeAliasDeclaration', 'TSInterfaceDeclaration', 'TSDeclareFunction'])

/** Whether the node is TypeScript that cannot just be left out. A class is, since its meaning depends on options. */
export const needsTypeScript = (node: Node): boolean =>
  node.type === 'ClassBody' ||
  (node.type.startsWith('TS') && !isTypeWrapper(node) && !DECLARATIONS.has(node.type)) ||
  ('declare' in node && node.declare === true)

export function withoutTypes(node: Node, writer: Writer): Part | undefined {
  if (DECLARATIONS.has(node.type)) return ';'
  // The range of a declared name takes in its `?`, `!` and annotation.
  if (node.type === 'Identifier') return node.typeAnnotation || node.optional ? node.name : undefined
  // No parentheses, which would end an optional chain.
  if (node.type === 'TSNonNullExpression')
    return writer.inside(node, { start: node.range[0], end: node.range[1] - 1 })
  return isTypeWrapper(node) ? writer.expression(node.expression) : undefined
}

/** If the node is a `this` parameter: the source from it up to the next parameter. */
export function thisParameter(node: Node): Slice | undefined {
  if (node.type !== 'Identifier' || node.name !== 'this' || !isFunction(node.parent)) return undefined
  return { start: node.range[0], end: node.parent.params[1]?.range[0] ?? node.range[1] }
}
