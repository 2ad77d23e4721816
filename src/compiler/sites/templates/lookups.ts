/**
 * Takes the lookup out of `t({ up })`. Each place keeps the instances that it has been given, and gets a branch for
 * each, so that a call of the instance has one target per branch and engines can inline it.
 */
import type { Variable } from '@typescript-eslint/scope-manager'
import { TEMPLATE_PROTOCOL } from '../../../template/mark'
import { bare, findAll, isFunction, rootOf, wrapped, type Call, type Node } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import { joined, type Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import type { Rewrite, Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'
import { templateAt } from './definition'
import { readAxes, type StaticAxis } from './read-factory'

const enum Most {
  Branches = 16,
  /** Characters of arguments that are repeated in each branch. */
  Arguments = 120,
}

/** An axis whose value is only known at run time, with the text of each value to compare it with. */
interface OpenAxis {
  readonly name: string
  readonly values: string[]
  /** The variables that stand for values which are no literals, such as constructors. They are filled as met. */
  readonly learnt: string[]
}

interface Slot {
  readonly name: string
  /** The test for this slot, given how to read each axis. */
  test(read: (axis: string) => string): string[]
}

interface Lookup {
  /** Evaluates the choice's values, and is empty or ends in a comma. */
  readonly setUp: Part
  readonly branches: readonly (readonly [test: string, instance: string])[]
  readonly miss: Part
}

function slotsFor(open: readonly OpenAxis[], unit: Unit): Slot[] {
  const choices = open.reduce<[string, string][][]>(
    (all, { name, values }) =>
      all.flatMap((choice) => values.map((value): [string, string][] => [...choice, [name, value]])),
    [[]],
  )
  return choices.map((choice) => ({
    name: unit.name('instance'),
    test: (read) => choice.map(([axis, value]) => `${read(axis)} === ${value}`),
  }))
}

/** Declares the function that asks the template, and keeps the answer if a real template gave it. */
function declareMiss(open: readonly OpenAxis[], slots: readonly Slot[], unit: Unit): string {
  const read = (axis: string): string => `choice[${literal(axis)}]`
  const learning = open.filter(({ learnt }) => learnt.length > 0)
  const learn = learning.map(({ name, values, learnt }) => {
    const fill = learnt.map((each) => `if (${each} === void 0) ${each} = ${read(name)}; `).join('else ')
    return `if (${read(name)} === void 0) return made; if (![${values}].includes(${read(name)})) { ${fill}} `
  })
  const keep = slots.map((slot) => `if (${slot.test(read).join(' && ') || true}) ${slot.name} = made; `)
  unit.helpers.push(
    `var ${[...slots.map(({ name }) => name), ...learning.flatMap(({ learnt }) => learnt)].join(', ')};`,
  )
  const isReal = `template[Symbol.for(${literal(TEMPLATE_PROTOCOL)})]?.[0] === template`
  return unit.declare('lookUp', 'template, choice', [
    'const made = template(choice); ',
    `if (${isReal}) { `,
    learn,
    keep,
    '} return made',
  ])
}

function planLookup(call: Call, axes: readonly StaticAxis[], writer: Writer): Lookup | string {
  const { unit, constants } = writer
  const properties = call.arguments.length === 1 ? constants.propertiesOf(call.arguments[0]) : undefined
  if (!properties) return 'its choice is not a plain object literal'
  const unknown = [...properties].filter(([, { value }]) => !constants.of(value))
  const open = unknown.map(([name]) => axes.find((axis) => axis.name === name))
  if (!open.every((axis) => axis !== undefined)) return 'its choice has a field that is not an axis'
  const count = open.reduce((product, { values }) => product * values.length, 1)
  if (count > Most.Branches) return `it could give ${count} instances, which are too many to branch on`

  const names = new Map<string, string>()
  const setUp: Part[] = []
  for (const [name, { value }] of unknown) {
    const temporary = writer.temporary('choice')
    if (!temporary) return 'it stands where no variable can be declared'
    names.set(name, temporary)
    setUp.push([`${temporary} = (0, `, writer.expression(value), '), '])
  }
  const openAxes = open.map(({ name, values }): OpenAxis => {
    const texts = values.map((known) => (known ? literal(known.value) : unit.name('value')))
    return { name, values: texts, learnt: texts.filter((_, i) => !values[i]) }
  })
  const slots = slotsFor(openAxes, unit)
  const fields = [...properties].map(
    ([name, { value }]) => `${literal(name)}: ${names.get(name) ?? literal(constants.of(value)!.value)}`,
  )
  return {
    setUp,
    branches: slots.map((slot) => [
      [...slot.test((axis) => names.get(axis)!), `${slot.name} !== void 0`].join(' && '),
      slot.name,
    ]),
    miss: [
      `${declareMiss(openAxes, slots, unit)}(`,
      writer.expression(call.callee),
      `, { ${fields.join(', ')} })`,
    ],
  }
}

const runsOnce = ({ parent }: Node): boolean =>
  !parent || (!isFunction(parent) && !/^(For|While|DoWhile|ClassBody)/.test(parent.type) && runsOnce(parent))

/** The lookup that a node is, if it is one that can run more than once. */
function lookupAt(node: Node, writer: Writer): Lookup | undefined {
  const { unit, constants } = writer
  if (node.type !== 'CallExpression' || node.optional || runsOnce(node)) return undefined
  const definition = templateAt(constants.module, node.callee)
  if (!definition || definition.isFunction || !definition.call.arguments[0]) return undefined
  const axes = readAxes(definition.call.arguments[0], constants.at(definition.module))
  const isOne = constants.module.isTopLevel(constants.module.variableAt(rootOf(node.callee))!)
  const lookup = !isOne
    ? 'its template is held by a variable inside a function'
    : typeof axes === 'string'
      ? axes
      : planLookup(node, axes.axes, writer)
  if (typeof lookup === 'string') return unit.left(node, 'instance', lookup)
  unit.compiled(
    node,
    'instance',
    lookup.branches.length > 1
      ? `a branch for each of ${lookup.branches.length} instances`
      : 'kept after its first lookup',
  )
  return lookup
}

/** Whether a call's arguments may be written once for each branch. */
const mayRepeat = ({ arguments: args, optional }: Call): boolean =>
  !optional &&
  (args.at(-1)?.range[1] ?? 0) - (args[0]?.range[0] ?? 0) <= Most.Arguments &&
  args.every(
    (arg) =>
      findAll(
        arg,
        (node) =>
          isFunction(node) ||
          /^(Class|TaggedTemplate)Expression$/.test(node.type) ||
          (node.type === 'CallExpression' &&
            node.arguments.some((each) => bare(each).type === 'ObjectExpression')),
      ).length === 0,
  )

const branching = ({ setUp, branches, miss }: Lookup, then: Part = ''): Part => [
  '(',
  setUp,
  branches.map(([test, instance]) => [`${test} ? ${instance}`, then, ' : ']),
  miss,
  then,
  ')',
]

/** Makes the rewrite for one file. */
export function instanceLookups(): Rewrite {
  /** The instances that each variable was last seen to be set to. Only ever a guess, which the output tests. */
  const held = new Map<Variable, string[]>()

  return (node, writer) => {
    if (node.type !== 'CallExpression') return undefined
    const { module } = writer.constants
    const callee = bare(node.callee)
    const args = (): Part => ['(', joined(argumentsOf(node, writer), ', '), ')']
    const instances = held.get(module.variableAt(callee)!)
    if (instances && mayRepeat(node)) {
      const branches = instances.map(
        (instance) => [`${(callee as { name: string }).name} === ${instance}`, instance] as const,
      )
      return writer.context.edits?.has(callee)
        ? undefined
        : branching({ setUp: '', branches, miss: writer.write(callee) }, args())
    }
    const called = mayRepeat(node) ? lookupAt(callee, writer) : undefined
    if (called) return branching(called, args())

    const lookup = lookupAt(node, writer)
    const { parent } = wrapped(node)
    const variable =
      parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier'
        ? module.declaredBy(parent)[0]
        : parent?.type === 'AssignmentExpression'
          ? module.variableAt(parent.left)
          : undefined
    if (lookup && variable && lookup.branches.length > 1)
      held.set(
        variable,
        lookup.branches.map(([, instance]) => instance),
      )
    return lookup && branching(lookup)
  }
}
