/** Keeps the instances that one lookup has given in slots, one for each choice that it could ask for. */
import { TEMPLATE_PROTOCOL } from '../../../template/mark'
import { bare, type Call } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import type { Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import type { Writer } from '../../output/writer'
import { declareHolder, mayRunEarly } from './holders'
import type { StaticAxis } from './read-factory'

const MAX_BRANCHES = 16

/** An axis whose value is only known at run time, with the text of each value to compare it with. */
interface OpenAxis {
  /** The variable that holds the value asked for. */
  readonly given: string
  readonly values: string[]
  /** The variables that stand for values which are no literals, such as constructors. They are filled as met. */
  readonly learnt: string[]
}

interface Slot {
  /** The variable or field that keeps the instance. */
  readonly place: string
  /** Whether this is the choice asked for. Empty if there is no other. */
  readonly test: string
}

export interface Lookup {
  /** Evaluates the choice's values, and is empty or ends in a comma. */
  readonly setUp: Part
  readonly branches: readonly (readonly [test: string, instance: Part])[]
  /** The instance if no branch is taken. */
  readonly otherwise: Part
  readonly places: readonly string[]
  /** Whether the places can be read before the file has started. */
  readonly isHoisted: boolean
}

function slotsFor(open: readonly OpenAxis[], isHoisted: boolean, unit: Unit): Slot[] {
  const choices = open.reduce<string[][]>(
    (all, { given, values }) =>
      all.flatMap((tests) => values.map((value) => [...tests, `${given} === ${value}`])),
    [[]],
  )
  return choices.map((tests) => {
    const name = unit.name('instance')
    if (isHoisted) unit.helpers.push(`var ${name};`)
    else declareHolder(name, unit)
    return { place: isHoisted ? name : `${name}.$made`, test: tests.join(' && ') }
  })
}

const parametersFor = (open: readonly OpenAxis[]): string =>
  ['template', ...open.map(({ given }) => given)].join(', ')

/** Declares the function that asks the template, and keeps the answer if a real template gave it. */
function declareMiss(choice: string, open: readonly OpenAxis[], slots: readonly Slot[], unit: Unit): string {
  const learning = open.filter(({ learnt }) => learnt.length > 0)
  const learn = learning.map(({ given, values, learnt }) => {
    const fill = learnt.map((each) => `if (${each} === void 0) ${each} = ${given}; `).join('else ')
    return `if (${given} === void 0) return made; if (![${values}].includes(${given})) { ${fill}} `
  })
  const keep = slots.map(({ test, place }) => `${test && `if (${test}) `}${place} = made; `)
  for (const { learnt } of learning) unit.helpers.push(`var ${learnt.join(', ')};`)
  const isReal = `template[Symbol.for(${literal(TEMPLATE_PROTOCOL)})]?.[0] === template`
  return unit.declare('lookUp', parametersFor(open), [
    `const made = template(${choice}); `,
    `if (${isReal}) { `,
    learn,
    keep,
    '} return made',
  ])
}

function branchesFor(
  choice: string,
  open: readonly OpenAxis[],
  call: Call,
  writer: Writer,
): Omit<Lookup, 'setUp'> {
  const { unit } = writer
  const isHoisted = mayRunEarly(call, unit)
  const slots = slotsFor(open, isHoisted, unit)
  const lookUp = declareMiss(choice, open, slots, unit)
  const args: Part = ['(', writer.expression(call.callee), open.map(({ given }) => `, ${given}`), ')']
  const branches = slots.map(
    ({ test, place }) => [test, [`(${place} ?? ${lookUp}`, args, ')'] as Part] as const,
  )
  const kept = { places: slots.map(({ place }) => place), isHoisted }
  if (open.length === 0) return { ...kept, branches: [], otherwise: branches[0][1] }
  if (isHoisted || open.some(({ learnt }) => learnt.length > 0))
    return { ...kept, branches, otherwise: [lookUp, args] }

  // Only a value off its axis is left, and a call that has never run keeps V8 from hoisting checks out of the loop
  // around it. So the last choice shares that call, which V8 turns into a check of the callee.
  const { test, place } = slots.at(-1)!
  const parameters = parametersFor(open)
  const last = unit.declare('lastInstance', parameters, `return ${place} ?? ${lookUp}(${parameters})`)
  return { ...kept, branches: branches.slice(0, -1), otherwise: [`(${test} ? ${last} : ${lookUp})`, args] }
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
    return { given: names.get(name)!, values: texts, learnt: texts.filter((_, i) => !values[i]) }
  })
  const fields = [...properties].map(
    ([name, { value }]) => `${literal(name)}: ${names.get(name) ?? literal(constants.of(value)!.value)}`,
  )
  return { setUp, ...branchesFor(`{ ${fields.join(', ')} }`, openAxes, call, writer) }
}
