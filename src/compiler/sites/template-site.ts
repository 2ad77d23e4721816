/** Reads a call of `template`: its axes, its factory, and what each choice makes known inside the factory. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { functionAt, origin, usesArguments } from '../analysis/bindings'
import type { Binding, Constant, Constants } from '../evaluator/constants'
import type { Module } from '../analysis/module'
import {
  bare,
  callOf,
  findAll,
  hasSpread,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from '../analysis/syntax'

interface StaticAxis {
  readonly name: string
  /** `undefined` for a value that is only known at run time, such as a constructor. */
  readonly values: readonly (Constant | undefined)[]
}

export interface TemplateSite {
  readonly axes: readonly StaticAxis[]
  /** False if the axes come from a variable, whose contents could change before the call. */
  readonly isInline: boolean
  readonly factory: FunctionNode
}

/** The literal part of one choice. */
export type Literals = ReadonlyMap<string, unknown>

function readAxes(given: Node, constants: Constants): Omit<TemplateSite, 'factory'> | string {
  const { module } = constants
  const object = origin(module, given)
  const properties = constants.propertiesOf(object)
  if (!properties) return 'its axes are not a plain object literal in this file'
  let isInline = object === bare(given)
  const axes: StaticAxis[] = []
  // Through an object, to get the run time's order: names that are integers come first.
  for (const [name, { value }] of Object.entries(Object.fromEntries(properties))) {
    const list = origin(module, value)
    if (list.type !== 'ArrayExpression' || list.elements.includes(null) || hasSpread(list.elements)) {
      return `the axis "${name}" is not a plain array literal in this file`
    }
    if (list.elements.length === 0) return `the axis "${name}" is empty`
    isInline &&= list === bare(value)
    axes.push({ name, values: list.elements.map((each) => constants.of(each!)) })
  }
  return { axes, isInline }
}

function readFactory(given: Node, module: Module): FunctionNode | string {
  const factory = functionAt(module, given)
  if (!factory) return 'its factory is not a function written in this file'
  if (factory !== bare(given)) {
    // A copy goes where the call is, so every name in it must mean the same there.
    const outermost = module.scopes.acquire(factory as never)
    if (outermost?.upper !== module.referenceAt(bare(given))?.from)
      return 'its factory is declared in another scope'
  }
  const ownName = factory.type === 'FunctionExpression' && factory.id && module.declaredBy(factory)[0]
  if (ownName && module.usesOf(ownName).length > 0) return 'its factory refers to itself by name'
  if (findAll(factory, (node) => node.type === 'TaggedTemplateExpression').length > 0) {
    return 'its factory has a tagged template, whose strings object would differ between copies'
  }
  return factory
}

/** The site, or why it cannot be copied. */
export function readTemplate(call: Call, constants: Constants): TemplateSite | string {
  if (call.arguments.length !== 2 || hasSpread(call.arguments)) {
    return 'it does not have two plain arguments'
  }
  const axes = readAxes(call.arguments[0], constants)
  if (typeof axes === 'string') return axes
  const factory = readFactory(call.arguments[1], constants.module)
  return typeof factory === 'string' ? factory : { ...axes, factory }
}

/** Every choice, with the last axis varying fastest, as the run time counts them. */
export function choicesOf(axes: readonly StaticAxis[]): Literals[] {
  return axes.reduce<Literals[]>(
    (choices, { name, values }) =>
      choices.flatMap((choice) =>
        values.map((each) => (each ? new Map([...choice, [name, each.value]]) : choice)),
      ),
    [new Map()],
  )
}

function isWritten(member: Node): boolean {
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

/** Whether this use of the choice object neither changes it nor lets other code hold it. */
function onlyReads(use: Node): boolean {
  const node = wrapped(use)
  const { parent } = node
  if (parent?.type === 'MemberExpression' && parent.object === node) {
    const member = parent.parent.type === 'ChainExpression' ? parent.parent : parent
    return !isWritten(parent) && !callOf(member)
  }
  if (parent?.type === 'VariableDeclarator') return parent.id.type === 'ObjectPattern'
  return parent?.type === 'SpreadElement' && parent.parent.type === 'ObjectExpression'
}

/** What the factory's parameter holds for one choice, as far as nothing can change it. */
export function bindingsFor(
  factory: FunctionNode,
  choice: Literals,
  constants: Constants,
): [Variable, Binding][] {
  const { module } = constants
  const [first] = factory.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')
  const pattern = first?.type === 'AssignmentPattern' ? first.left : first
  const fixed = (name: Node): Variable[] =>
    module
      .declaredBy(factory)
      .filter((variable) => variable.identifiers[0] === (name as unknown) && module.isFixed(variable))

  if (pattern?.type === 'Identifier' && !usesArguments(module, factory)) {
    return fixed(pattern)
      .filter((variable) => module.usesOf(variable).every(onlyReads))
      .map((variable) => [variable, { fields: choice }])
  }
  // A default value in the pattern could reach the choice through `arguments`.
  if (pattern?.type !== 'ObjectPattern' || usesArguments(module, factory)) return []
  return pattern.properties.flatMap((property): [Variable, Binding][] => {
    const name = property.type === 'Property' ? constants.keyOf(property.key, property.computed) : undefined
    if (name === undefined || !choice.has(name) || !property.value) return []
    const value = choice.get(name)
    const target =
      property.value.type === 'AssignmentPattern' && value !== undefined
        ? property.value.left
        : property.value
    return fixed(target).map((variable) => [variable, { value }])
  })
}
