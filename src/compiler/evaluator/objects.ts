/** Reads object literals, array literals and enums as `Fields`. */
import { bare, hasSpread, isTypeWrapper, nameOf, type Node, type NodeOf } from '../analysis/syntax'
import type { Constants } from './constants'
import { listFields, derive, Fields, isMutable, plain, type Known } from './values'

type Read = (node: Node) => Known | undefined

export function literalFields(
  node: Node,
  read: Read,
  mayChange: boolean,
  constants: Constants,
): Fields | undefined {
  if (node.type === 'ArrayExpression') {
    const isPlain = !hasSpread(node.elements) && !node.elements.includes(null)
    return isPlain
      ? listFields(
          node.elements.map((element) => read(element!)),
          mayChange,
        )
      : undefined
  }
  const properties = constants.propertiesOf(node)
  return (
    properties &&
    new Fields(new Map([...properties].map(([name, { value }]) => [name, read(value)])), false, mayChange)
  )
}

function isAsConst(node: Node): boolean {
  if (!isTypeWrapper(node)) return false
  const type =
    'typeAnnotation' in node && node.type !== 'TSSatisfiesExpression' ? node.typeAnnotation : undefined
  return (
    (type?.type === 'TSTypeReference' && nameOf(type.typeName, false) === 'const') ||
    isAsConst(node.expression)
  )
}

/** The argument of `Object.freeze`, if the node is a call of it. */
export function frozenBy(node: Node, { module }: Constants): Node | undefined {
  if (
    node.type !== 'CallExpression' ||
    node.arguments.length !== 1 ||
    node.callee.type !== 'MemberExpression'
  )
    return undefined
  const { object, property, computed } = node.callee
  return module.globalAt(object) === 'Object' && nameOf(property, computed) === 'freeze'
    ? node.arguments[0]
    : undefined
}

/** What a variable that is set to this expression holds for good. `as const` is taken at its word. */
export function lastingValue(expression: Node, constants: Constants, withinConst = false): Known | undefined {
  const frozen = frozenBy(bare(expression), constants)
  const isDeep = withinConst || isAsConst(expression) || (!!frozen && isAsConst(frozen))
  const node = bare(frozen ?? expression)
  const fields =
    (isDeep || frozen) &&
    literalFields(node, (child) => lastingValue(child, constants, isDeep), false, constants)
  if (fields) return plain(fields)
  const known = constants.known(expression)
  return isMutable(known) ? undefined : known
}

export function memberValue(member: NodeOf<'TSEnumMember'>, constants: Constants): Known | undefined {
  if (member.initializer) return constants.known(member.initializer)
  const { members } = member.parent
  const previous = members[members.indexOf(member) - 1]
  return previous ? derive([constants.known(previous)], (value: number) => value + 1) : plain(0)
}

/** An enum as the object that it compiles to, where each number leads back to its name. */
export function enumFields({ body }: NodeOf<'TSEnumDeclaration'>, constants: Constants): Fields {
  const entries = new Map<string, Known | undefined>()
  for (const member of body.members) {
    const [name, known] = [nameOf(member.id, false)!, constants.known(member)]
    entries.set(name, known)
    if (typeof known?.value === 'number')
      entries.set(
        `${known.value}`,
        derive([known], () => name),
      )
  }
  return new Fields(entries, false, false, [...entries.values()].every(Boolean))
}
