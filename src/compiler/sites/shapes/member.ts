import { callOf, nameOf, wrapped, type Call, type Node } from '../../analysis/syntax'
import { isWritten } from '../../analysis/uses'
import { literal } from '../../evaluator/operators'

/** A named member that is read, or called. */
export interface Member {
  readonly owner: Node
  readonly name: string
  /** `.name` or `["name"]`. */
  readonly access: string
  readonly call?: Call
}

/** Whether the member gets a `this` other than by a plain call, or is called without one. */
function isCalledOddly(member: Node): boolean {
  const { parent } = wrapped(member)
  const call = callOf(member)
  const isDetached = (node: Node): boolean =>
    node !== call && (node.type === 'SequenceExpression' || isDetached(node.parent!))
  return call ? call.optional || isDetached(member) : parent?.type === 'TaggedTemplateExpression'
}

/** The member that is taken from `owner` where it stands, if it has a name and is not written to. */
export function memberOf(owner: Node): Member | undefined {
  const node = wrapped(owner).parent
  if (node?.type !== 'MemberExpression' || node.object !== wrapped(owner) || node.optional) return undefined
  const name = nameOf(node.property, node.computed)
  if (name === undefined || isWritten(node) || isCalledOddly(node)) return undefined
  return { owner, name, access: node.computed ? `[${literal(name)}]` : `.${name}`, call: callOf(node) }
}
