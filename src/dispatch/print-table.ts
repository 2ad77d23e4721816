import type { Callable } from '../common/check'
import { Limit } from '../common/limits'
import { Check } from './check-kind'
import type { Step, SwitchStep } from './plan'
import type { Place, Test } from './read-row'

/** Past this many comparisons and calls, engines stop optimising the function and walking the plan is faster. */
const MAX_PRINTED = 2000

/** How the caller spells what a plan refers to. The printer itself writes nothing that a user supplied. */
interface Spelling {
  /** An expression for a literal or a field name. */
  value(value: unknown): string
  /** An identifier for a handler, a predicate or a class. */
  handler(handler: Callable): string
  /** How many arguments a handler probably takes. It only affects speed. */
  arity(handler: Callable): number
  /** An expression for `isPlainKey`, where the code will run in another realm than the one that planned it. */
  isPlainKey?(): string
}

const hasFields = (value: string): string =>
  `(typeof ${value}==="object"&&${value}!==null||typeof ${value}==="function")`

class Printer {
  size = 0
  width = 0
  /** Whether a switch that the plan calls plain may skip its guards. */
  trustsPlan = false
  readonly plainKeys = new Set<PropertyKey>()
  readonly constants = new Map<string, string>()
  readonly spelling: Spelling

  constructor(spelling: Spelling) {
    this.spelling = spelling
  }

  read({ argument, keys }: Place, depth = keys.length): string {
    this.width = Math.max(this.width, argument + 1)
    return keys
      .slice(0, depth)
      .reduce<string>((owner, key) => `${owner}[${this.spelling.value(key)}]`, `a${argument}`)
  }

  test(test: Test): string {
    if (++this.size > MAX_PRINTED) return ''
    const value = this.read(test.place)
    switch (test.kind) {
      case Check.In: {
        this.size += test.operand.length
        const each = test.operand.map((literal) =>
          literal === literal ? `${value}===${this.spelling.value(literal)}` : `${value}!==${value}`,
        )
        return `(${each.join('||') || false})`
      }
      case Check.TypeOf:
        return test.operand === 'object'
          ? `(typeof ${value}==="object"&&${value}!==null)`
          : `typeof ${value}===${TYPE_NAMES[test.operand] ?? 0}`
      case Check.HasFields:
        return hasFields(value)
      case Check.InstanceOf:
        return `${value} instanceof ${this.spelling.handler(test.operand)}`
      case Check.When:
        return `${this.spelling.handler(test.operand)}(${value})`
      case Check.All:
        return `(${test.operand.map((part) => this.test(part)).join('&&') || true})`
      default:
        return `${test.kind === Check.None ? '!' : ''}(${test.operand.map((part) => this.test(part)).join('||') || false})`
    }
  }

  /** What a switch looks at, and the guards that go before it. */
  subject({ plainKey, place }: SwitchStep): [guards: string, value: string] {
    const guards = place.keys.map((_, depth) => `if(${hasFields(this.read(place, depth))})`).join('')
    if (plainKey === undefined || !this.trustsPlan) return [guards, this.read(place)]
    this.plainKeys.add(plainKey)
    // Not `?.`: after its two paths merge, V8 checks the object's shape again in the handler.
    const owner = this.read(place, 0)
    return [`if(${owner}!==null&&${owner}!==void 0)`, this.read(place)]
  }

  /** The name of a value that is computed once, when the table is made. */
  constant(expression: string): string {
    if (!this.constants.has(expression)) this.constants.set(expression, `c${this.constants.size}`)
    return this.constants.get(expression)!
  }

  switch(step: SwitchStep, call: (handler: Callable) => string): string {
    const { values, positions, branches, next } = step
    const lookup =
      positions &&
      this.constant(`new Map([${values.map((value, i) => `[${this.spelling.value(value)},${i}]`)}])`)
    const [guards, value] = this.subject(step)
    const cases = branches.map(
      (branch, i) =>
        `case ${positions ? i : this.spelling.value(values[i])}:${this.steps(branch, next, call, 'break;')}`,
    )
    return `${guards}switch(${lookup ? `${lookup}.get(${value})` : value}){${cases.join('')}}`
  }

  /** Prints the steps from `first` up to `end`, then `exit` if control can get that far. */
  steps(first: Step, end: Step | undefined, call: (handler: Callable) => string, exit = ''): string {
    let code = ''
    for (let step: Step | undefined = first; step && step !== end; step = step.next) {
      if (++this.size > MAX_PRINTED) break
      if (step.place) code += this.switch(step, call)
      else if (step.tests.length === 0) return `${code}return ${call(step.handler)};`
      else code += `if(${step.tests.map((test) => this.test(test)).join('&&')})return ${call(step.handler)};`
    }
    return code + exit
  }
}

// Looked up rather than quoted, so that not even a forged pattern can put text into the code.
const TYPE_NAMES: Record<string, string | undefined> = {
  __proto__: null as never,
  string: '"string"',
  number: '"number"',
  bigint: '"bigint"',
  boolean: '"boolean"',
  symbol: '"symbol"',
  undefined: '"undefined"',
  function: '"function"',
}

/**
 * Prints a plan as statements that end by returning the table's function, or gives `undefined` if the plan
 * is too large to gain from it. The codegen build and the plugin both print through here.
 */
export function printTable(plan: Step, spelling: Spelling): string | undefined {
  const printer = new Printer(spelling)
  const forwarding = printer.steps(plan, undefined, (handler) => {
    const arity = spelling.arity(handler)
    if (arity <= Limit.Arguments) printer.width = Math.max(printer.width, arity)
    return `${spelling.handler(handler)}(...arguments)`
  })
  if (printer.size > MAX_PRINTED) return undefined

  // Only a direct call can be inlined, so the usual number of arguments gets a body of its own.
  const names = Array.from({ length: printer.width }, (_, i) => `a${i}`)
  printer.size = 0
  printer.trustsPlan = true
  const direct = printer.steps(plan, undefined, (handler) => `${spelling.handler(handler)}(${names})`)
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
