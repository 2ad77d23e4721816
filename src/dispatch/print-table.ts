import type { Callable } from '../common/check'
import type { Step, SwitchStep } from './plan'
import type { Place, Test } from './tests'

/** Past this many comparisons and calls, engines stop optimising the function and walking the plan is faster. */
const MAX_PRINTED = 2000

const MAX_DIRECT_ARGUMENTS = 32

/** How the caller spells what a plan refers to. The printer itself writes nothing that a user supplied. */
export interface Spelling {
  /** An expression for a literal or a field name. */
  value(value: unknown): string
  /** An identifier for a handler, a predicate or a class. */
  handler(handler: Callable): string
  /** How many arguments a handler probably takes. It only affects speed. */
  arity(handler: Callable): number
  /** Whether a handler is known to be unable to see more arguments than that, or to count them. */
  isClosed?(handler: Callable): boolean
  /** The handler that only throws. It is too rare to be worth a direct call. */
  readonly noMatch?: Callable
}

const hasFields = (value: string): string =>
  `(typeof ${value}==="object"&&${value}!==null||typeof ${value}==="function")`

class Printer {
  size = 0
  width = 0
  readonly lookups = new Map<SwitchStep, string>()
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
      case 'in': {
        this.size += test.operand.length
        const each = test.operand.map((literal) =>
          literal === literal ? `${value}===${this.spelling.value(literal)}` : `${value}!==${value}`,
        )
        return `(${each.join('||') || false})`
      }
      case 'typeof':
        return test.operand === 'object'
          ? `(typeof ${value}==="object"&&${value}!==null)`
          : `typeof ${value}===${TYPE_NAMES[test.operand] ?? 0}`
      case 'hasFields':
        return hasFields(value)
      case 'instanceOf':
        return `${value} instanceof ${this.spelling.handler(test.operand)}`
      case 'when':
        return `${this.spelling.handler(test.operand)}(${value})`
      case 'all':
        return `(${test.operand.map((part) => this.test(part)).join('&&') || true})`
      default:
        return `${test.kind === 'none' ? '!' : ''}(${test.operand.map((part) => this.test(part)).join('||') || false})`
    }
  }

  switch(step: SwitchStep, call: (handler: Callable) => string): string {
    const { place, values, positions, branches, next } = step
    if (positions && !this.lookups.has(step)) this.lookups.set(step, `m${this.lookups.size}`)
    const guards = place.keys.map((_, depth) => `if(${hasFields(this.read(place, depth))})`).join('')
    const subject = positions ? `${this.lookups.get(step)}.get(${this.read(place)})` : this.read(place)
    const cases = branches.map(
      (branch, i) =>
        `case ${positions ? i : this.spelling.value(values[i])}:${this.steps(branch, next, call, 'break;')}`,
    )
    return `${guards}switch(${subject}){${cases.join('')}}`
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
  const handlers = new Set<Callable>()
  const forward = (handler: Callable): string => `${spelling.handler(handler)}.apply(void 0,arguments)`
  const forwarding = printer.steps(plan, undefined, (handler) => (handlers.add(handler), forward(handler)))
  if (printer.size > MAX_PRINTED) return undefined

  const arities = [...handlers].map((handler) => spelling.arity(handler))
  const width = Math.max(printer.width, ...arities.filter((arity) => arity <= MAX_DIRECT_ARGUMENTS))
  const names = Array.from({ length: width }, (_, i) => `a${i}`).join()
  const direct = (handler: Callable): string => `${spelling.handler(handler)}(${names})`
  const body = (call: typeof direct): string => ((printer.size = 0), printer.steps(plan, undefined, call))
  // The default keeps `length` at 0, as it is in the portable build.
  const head = `function(${names.replace('a0', 'a0=void 0')})`
  const lookups = [...printer.lookups]
    .map(
      ([{ values }, name]) =>
        `var ${name}=new Map([${values.map((value, i) => `[${spelling.value(value)},${i}]`)}]);`,
    )
    .join('')

  const isClosed = (handler: Callable): boolean =>
    !!spelling.isClosed?.(handler) && spelling.arity(handler) <= width
  if ([...handlers].every((handler) => handler === spelling.noMatch || isClosed(handler))) {
    return `${lookups}return ${head}{${body((handler) => (isClosed(handler) ? direct : forward)(handler))}}`
  }
  // Only a direct call can be inlined, so the usual number of arguments gets a body of its own.
  const check = `if(arguments.length!==${width})return forwarding.apply(void 0,arguments);`
  return `${lookups}var forwarding=${head}{${forwarding}};return ${head}{${check}${body(direct)}}`
}
