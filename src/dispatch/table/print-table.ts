import type { Callable } from '../../common/check'
import { Limit } from '../../common/limits'
import { Check } from '../check-kind'
import { Most, type RowStep, type Step, type SwitchStep } from './plan'
import { printHasFields, printPlace, printTest, type TestSpelling } from './print-test'
import { isGroup, type Test } from './read-row'

/** Past this many comparisons and calls, engines stop optimising the function and walking the plan is faster. */
const MAX_PRINTED = 2000

/** How the caller spells what a plan refers to. The printer itself writes nothing that a user supplied. */
interface Spelling {
  /** An expression for a literal or a field name. */
  value(value: unknown): string
  /** An identifier for a function, a class, or a handler's `this`. */
  operand(operand: object): string
  /** How many arguments a handler probably takes. It only affects speed. */
  arity(handler: Callable): number
  /** An expression for `isPlainKey`, where the code will run in another realm than the one that planned it. */
  isPlainKey?(): string
}

const sizeOf = (test: Test): number =>
  isGroup(test)
    ? test.operand.reduce((size, part) => size + sizeOf(part), 1)
    : 1 + (test.kind === Check.In ? test.operand.length : 0)

class Printer {
  size = 0
  width = 0
  /** What handlers and guards are called with. */
  args = '...arguments'
  /** Whether a switch that the plan calls plain may skip its guards. */
  trustsPlan = false
  readonly plainKeys = new Set<PropertyKey>()
  readonly constants = new Map<string, string>()
  readonly spelling: Spelling
  readonly inTests: TestSpelling

  constructor(spelling: Spelling) {
    let locals = 0
    this.spelling = spelling
    this.inTests = {
      ...spelling,
      isArray: () => 'Array.isArray',
      argument: (position) => ((this.width = Math.max(this.width, position + 1)), `a${position}`),
      fresh: () => `l${locals++}`,
      ask: (predicate, value) => `${spelling.operand(predicate)}(${value})`,
      loop: (array, parameter, body) => `${this.constant(`${parameter}=>{${body}}`)}(${array})`,
    }
  }

  /** The name of a value that is computed once, when the table is made. */
  constant(expression: string): string {
    if (!this.constants.has(expression)) this.constants.set(expression, `c${this.constants.size}`)
    return this.constants.get(expression)!
  }

  call(fn: Callable, owner?: object): string {
    const { spelling, args } = this
    const arity = spelling.arity(fn)
    if (arity <= Limit.Arguments) this.width = Math.max(this.width, arity)
    const name = spelling.operand(fn)
    return owner ? `${name}.call(${spelling.operand(owner)},${args})` : `${name}(${args})`
  }

  /** What must hold before a switch reads its place. */
  guards({ plainKey, place }: SwitchStep): string {
    const ownerAt = (depth: number): string => printPlace(place, this.inTests, depth)
    if (plainKey === undefined || !this.trustsPlan)
      return place.keys.map((_, depth) => `if(${printHasFields(ownerAt(depth))})`).join('')
    this.plainKeys.add(plainKey)
    // Not `?.`: after its two paths merge, V8 checks the object's shape again in the handler.
    return `if(${ownerAt(0)}!==null&&${ownerAt(0)}!==void 0)`
  }

  switch(step: SwitchStep): string {
    const { values, branches, next, place } = step
    const subject = printPlace(place, this.inTests)
    const spelled = (i: number): string => this.spelling.value(values[i])
    const cases = (positions: number[], label: (i: number) => string): string =>
      positions.map((i) => `case ${label(i)}:${this.steps(branches[i], next, 'break;')}`).join('')
    // Integers and booleans go first and apart: engines jump straight to an integer, and a comparison
    // that has met a string as well is slow.
    const isDirect = (i: number): boolean => Number.isInteger(values[i]) || typeof values[i] === 'boolean'
    const direct = [...values.keys()].filter(isDirect)
    const others = [...values.keys()].filter((i) => !isDirect(i))
    const rest =
      others.length > Most.Compared || values.includes(NaN)
        ? `switch(${this.constant(`new Map([${others.map((i) => `[${spelled(i)},${i}]`)}])`)}.get(${subject})){${cases(others, String)}}`
        : `switch(${subject}){${cases(others, spelled)}}`
    if (direct.length === 0) return this.guards(step) + rest
    return `${this.guards(step)}switch(${subject}){${cases(direct, spelled)}${others.length > 0 ? `default:${rest}` : ''}}`
  }

  /** What must hold for a row's handler to be called, or nothing if it always is. */
  condition({ tests, guard }: RowStep): string {
    for (const test of tests) this.size += sizeOf(test)
    const printed = tests.map((test) => printTest(test, this.inTests))
    return (guard ? [...printed, this.call(guard)] : printed).join('&&')
  }

  /** Prints the steps from `first` up to `end`, then `exit` if control can get that far. */
  steps(first: Step, end?: Step, exit = ''): string {
    let code = ''
    for (let step: Step | undefined = first; step && step !== end; step = step.next) {
      if (++this.size > MAX_PRINTED) break
      if (step.place) {
        code += this.switch(step)
        continue
      }
      const condition = this.condition(step)
      const result = `return ${this.call(step.handler, step.owner)};`
      if (!condition) return code + result
      code += `if(${condition})${result}`
    }
    return code + exit
  }
}

/**
 * Prints a plan as statements that end by returning the table's function, or gives `undefined` if the plan
 * is too large to gain from it. The codegen build and the plugin both print through here.
 */
export function printTable(plan: Step, spelling: Spelling): string | undefined {
  const printer = new Printer(spelling)
  const forwarding = printer.steps(plan)
  if (printer.size > MAX_PRINTED) return undefined

  // Only a direct call can be inlined, so the usual number of arguments gets a body of its own.
  const names = Array.from({ length: printer.width }, (_, i) => `a${i}`)
  printer.size = 0
  printer.trustsPlan = true
  printer.args = names.join()
  const direct = printer.steps(plan)
  const keys = [...printer.plainKeys].map((key) => spelling.value(key))
  const recheck = keys.length > 0 && spelling.isPlainKey?.()
  // Firefox inlines the table only with named parameters, and Bun drops `arguments` for `apply` but not for a
  // spread. As a nameless method of length 0, it looks the same from outside as the walker's arrow.
  const unusual = `if(arguments.length!==${names.length})return forwarding.apply(void 0,arguments);`
  const table = `Object.defineProperty({""(${names}){${unusual}${direct}}}[""],"length",{value:0})`
  return [
    ...[...printer.constants].map(([expression, name]) => `const ${name}=${expression};`),
    `function forwarding(${names}){${forwarding}}`,
    recheck ? `if(![${keys}].every(${recheck}))return(...a)=>forwarding(...a);` : '',
    `return ${table}`,
  ].join('')
}
