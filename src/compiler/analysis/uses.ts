/** What a use of a value does with it. */
import { callOf, wrapped, type Node } from './syntax'

/** Whether a field is assigned, updated or deleted. */
export function isWritten(member: Node): boolean {
  const node = wrapped(member)
  const { parent } = node
  switch (parent?.type) {
    case 'ChainExpression':
      return isWritten(parent)
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'Property':
      return parent.parent.type === 'ObjectPattern' && parent.value === node
    default:
      return (
        parent?.type === 'UpdateExpression' ||
        parent?.type === 'ArrayPattern' ||
        parent?.type === 'RestElement'
      )
  }
}

/** Whether this use of an object neither changes it nor lets other code hold it. */
export function onlyReads(use: Node): boolean {
  const node = wrapped(use)
  const { parent } = node
  if (parent?.type === 'MemberExpression' && parent.object === node) {
    const member = parent.parent.type === 'ChainExpression' ? parent.parent : parent
    return !isWritten(parent) && !callOf(member)
  }
  if (parent?.type === 'VariableDeclarator') return parent.id.type !== 'Identifier'
  if (parent?.type === 'ForOfStatement') return parent.right === node
  return parent?.type === 'SpreadElement'
}
