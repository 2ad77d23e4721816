/** Keeps the instances that one lookup has given in variables, one for each choice that it could ask for. */
import { TEMPLATE_PROTOCOL } from '../../../template/mark'
import { bare, type Call } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import type { Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import type { Writer } from '../../output/writer'
import type { StaticAxis } from './read-factory'

const MAX_BRANCHES = 16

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

export interface Lookup {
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

export function planLookup(call: Call, axes: readonly StaticAxis[], writer: Writer): Lookup | string {
  const { unit, constants } = writer
  const properties = call.arguments.length === 1 ? constants.propertiesOf(call.arguments[0]) : undefined
  if (!properties) return 'its choice is not a plain object literal'
  const unknown = [...properties].filter(([, { value }]) => !constants.of(value))
  const open = unknown.map(([name]) => axes.find((axis) => axis.name === name))
  if (!open.every((axis) => axis !== undefined)) return 'its choice has a field that is not an axis'
  const count = open.reduce((product, { values }) => product * values.length, 1)
  if (count > MAX_BRANCHES) return `it could give ${count} instances, which are too many to branch on`

  const names = new Map<string, string>()
  // The template is read first, as written: it may not be initialised yet.
  const hasEffects = unknown.some(([, { value }]) => bare(value).type !== 'Identifier')
  const setUp: Part[] = hasEffects ? [writer.expression(call.callee), ', '] : []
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
