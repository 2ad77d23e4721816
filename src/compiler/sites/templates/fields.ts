/**
 * In a copy, lets a class set each field once. A declared field or a parameter property starts as `undefined`, so
 * V8 cannot treat it as constant, or as always holding one kind of value.
 */
import { findAll, type Node, type NodeOf } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import type { Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import type { Rewrite, Writer } from '../../output/writer'

type Constructor = NodeOf<'FunctionExpression'>

interface Plan {
  readonly names: readonly string[]
  /** The parameter properties or the fields, never both: compilers differ on the order of their keys. */
  readonly declarations: readonly Node[]
  readonly areParameters: boolean
  readonly body: Constructor['body']
}

const seesThis = (root: Node): boolean =>
  findAll(root, ({ type }) => type === 'ThisExpression' || type === 'Super').length > 0

const isDecorated = (node: Node): boolean => 'decorators' in node && !!node.decorators?.length

const isField = (node: Node): node is NodeOf<'PropertyDefinition' | 'AccessorProperty'> =>
  (node.type === 'PropertyDefinition' || node.type === 'AccessorProperty') && !node.static && !node.declare

function declaredName(
  node: NodeOf<'TSParameterProperty' | 'PropertyDefinition' | 'AccessorProperty'>,
): string {
  const key = node.type === 'TSParameterProperty' ? node.parameter : node.key
  return ((key.type === 'AssignmentPattern' ? key.left : key) as NodeOf<'Identifier'>).name
}

/** Whether the statement is `this.name = value`, with a value that cannot look at the object. */
function assigns(statement: Node | undefined, name: string): boolean {
  if (statement?.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return false
  const { operator, left, right } = statement.expression
  return (
    operator === '=' &&
    left.type === 'MemberExpression' &&
    left.object.type === 'ThisExpression' &&
    !left.computed &&
    left.property.type === 'Identifier' &&
    left.property.name === name &&
    !seesThis(right)
  )
}

/** The plan, or why the fields must stay as they are. Nothing if no field starts as `undefined`. */
function read({ body: members, parent }: NodeOf<'ClassBody'>): Plan | string | undefined {
  const constructor = members.find(
    (each) => each.type === 'MethodDefinition' && each.kind === 'constructor' && each.value.body,
  )
  if (!constructor) return undefined
  const { params, body } = (constructor as NodeOf<'MethodDefinition'>).value as Constructor
  const properties = params.filter((each) => each.type === 'TSParameterProperty')
  const allFields = members.filter(isField)
  const fields = allFields.filter(({ key }) => key.type !== 'PrivateIdentifier')
  const areParameters = properties.length > 0
  if (!areParameters && fields.every(({ value }) => value)) return undefined

  if (parent.superClass) return 'the class extends another'
  if ([parent, ...members, ...params].some(isDecorated)) return 'the class has decorators'
  if ([...params, ...allFields].some(seesThis)) return 'a default or an initial value reads `this`'
  if (areParameters && fields.length > 0) return 'the class has both parameter properties and fields'
  const isPlain = ({ type, key, computed, value }: (typeof fields)[number]): boolean =>
    type === 'PropertyDefinition' && key.type === 'Identifier' && !computed && !value
  if (!fields.every(isPlain)) return 'a field has an initial value, or is not a plain name'
  const declarations = areParameters ? properties : fields
  const names = declarations.map(declaredName)
  if (!areParameters && !names.every((name, i) => assigns(body.body[i], name)))
    return 'the constructor does not begin by assigning them in order'
  return { names, declarations, areParameters, body }
}

const plans = new WeakMap<Node, ReturnType<typeof read>>()

function planFor(node: Node | undefined): ReturnType<typeof read> {
  if (node?.type !== 'ClassBody') return undefined
  if (!plans.has(node)) plans.set(node, read(node))
  return plans.get(node)
}

/**
 * Assigning differs from declaring only if the object inherits the name, say as a subclass's setter. The fields are
 * then put on it by a class that declares them as written, and so gets whatever the compiler's options make of that.
 */
function prologue({ names, areParameters, body }: Plan, unit: Unit): string {
  const declare = unit.once(`fields ${body.range[0]}`, () => {
    const members = areParameters
      ? `constructor(${names.map((name) => `public ${name}`).join(', ')}) { super() }`
      : names.map((name) => `${name};`).join(' ')
    return unit.declare(
      'declareFields',
      'object, ...values',
      `new (class extends function () { return object } { ${members} })(...values)`,
    )
  })
  const inherits = names.map((name) => `${literal(name)} in this`).join(' || ')
  if (!areParameters) return `if (${inherits}) ${declare}(this); `
  const assignments = names.map((name) => `this.${name} = ${name}; `).join('')
  return `if (${inherits}) ${declare}(this, ${names.join(', ')}); else { ${assignments}} `
}

/** The class body whose plan could concern a node. */
function classBodyOf(node: Node): Node | undefined {
  const { type, parent } = node
  if (type === 'ClassBody') return node
  if (type === 'PropertyDefinition') return parent
  if (type === 'TSParameterProperty' || parent?.type === 'FunctionExpression') return parent?.parent?.parent
  return parent?.type === 'BlockStatement' ? parent.parent.parent?.parent : undefined
}

function setOnce(node: Node, writer: Writer, rewrite: Rewrite): Part | undefined {
  const { unit, constants, context } = writer
  const plan = constants.module === unit.module ? planFor(classBodyOf(node)) : undefined
  if (plan && node.type === 'ClassBody') {
    if (typeof plan === 'string') context.notes?.fieldsStay(node, constants, plan)
    else context.notes?.classes.add(node)
  }
  if (typeof plan !== 'object') return undefined
  // The parameter's own range leaves out a parenthesis that closes its default.
  if (node.type === 'TSParameterProperty')
    return writer.inside(node, { start: node.parameter.range[0], end: node.range[1] })
  if (plan.declarations.includes(node)) return ';'
  const [first] = plan.body.body
  if (node === first) return [prologue(plan, unit), rewrite(node, writer) ?? writer.inside(node)]
  return node === plan.body && !first ? `{ ${prologue(plan, unit)}}` : undefined
}

const extended = new WeakSet<Rewrite>()

/** The rewrite for a copy, given that of the code around it, which may be a copy itself. */
export function settingFieldsOnce(rewrite: Rewrite): Rewrite {
  if (extended.has(rewrite)) return rewrite
  const both: Rewrite = (node, writer) => setOnce(node, writer, rewrite) ?? rewrite(node, writer)
  extended.add(both)
  return both
}
