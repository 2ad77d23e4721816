/** Reads a call of `template`: its axes, its factory, and what each choice makes known inside the factory. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { enumValues } from '../../../template/axes'
import { functionAt } from '../../analysis/bindings'
import type { Module } from '../../analysis/module'
import { bare, hasSpread, type Call, type FunctionNode, type Node } from '../../analysis/syntax'
import type { Constant, Constants } from '../../evaluator/constants'
import { frozenBy, literalFields } from '../../evaluator/objects'
import { bindParameters } from '../../evaluator/patterns'
import { Fields, isPrimitive, itemsOf, plain, type Known } from '../../evaluator/values'
import { sourceOf } from './definition'

export interface StaticAxis {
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

/** One choice, with `undefined` for each value that is not a literal. */
export type Literals = ReadonlyMap<string, Known | undefined>

/** The literal or enum that an expression was made from, in any file, with the evaluator of that file. */
function writtenAs(expression: Node, constants: Constants): [Node, Constants] {
  const { module, node } = sourceOf(constants.module, expression, true)
  const there = module === constants.module ? constants : constants.at(module)
  const frozen = frozenBy(node, there)
  return frozen ? writtenAs(frozen, there) : [node, there]
}

/** The values of an axis. Where they come from does not matter, since the run time compares them with its own. */
function valuesOf(node: Node, constants: Constants): StaticAxis['values'] | undefined {
  const literal = literalFields(node, (child) => constants.known(child), true, constants)
  const known = literal ? plain(literal) : constants.known(node)
  if (!(known?.value instanceof Fields)) return undefined
  if (known.value.isArray) return itemsOf(known)!.map((item) => (isPrimitive(item) ? item : undefined))
  const members = [...known.value.entries]
  if (!members.every(([, member]) => isPrimitive(member))) return undefined
  return enumValues(Object.fromEntries(members.map(([name, member]) => [name, member!.value])))?.map(
    (value) => plain(value),
  )
}

export function readAxes(given: Node, constants: Constants): Omit<TemplateSite, 'factory'> | string {
  const [object, there] = writtenAs(given, constants)
  const properties = there.propertiesOf(object)
  if (!properties) return 'its axes are not a plain object literal'
  let isInline = object === bare(given)
  const axes: StaticAxis[] = []
  // Through an object, to get the run time's order: names that are integers come first.
  for (const [name, { value }] of Object.entries(Object.fromEntries(properties))) {
    const [list, home] = writtenAs(value, there)
    const values = valuesOf(list, home)
    if (!values) return `the axis "${name}" is not a plain array literal or an enum of constants`
    if (values.length === 0) return `the axis "${name}" is empty`
    isInline &&=
      list === bare(value) && list.type === 'ArrayExpression' && values.every((each) => !each?.assumes.length)
    axes.push({ name, values: values.map((each) => each && plain(each.value)) })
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
      choices.flatMap((choice) => values.map((each) => new Map([...choice, [name, each]]))),
    [new Map()],
  )
}

/** What the factory's parameter holds for one choice, as far as nothing can change it. */
export const bindingsFor = (
  factory: FunctionNode,
  choice: Literals,
  constants: Constants,
): [Variable, Known][] => bindParameters(factory, [plain(new Fields(choice, false, true))], constants)
