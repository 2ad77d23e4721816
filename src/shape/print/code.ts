/** What the printers of a walk share. The codegen build and the plugin each supply a `Scope`. */
import { METHODS, sizeOf, type CustomStep, type Step } from '../steps'

/** Text, a list of code, or whatever else the caller's `apply` gives. */
export type Code = string | object

export const js = (text: TemplateStringsArray, ...values: (Code | number)[]): Code[] =>
  text.flatMap((piece, i) =>
    i < values.length ? [piece, typeof values[i] === 'number' ? String(values[i]) : values[i]] : piece,
  )

export const list = (items: readonly Code[], separator = ','): Code[] =>
  items.map((item, i) => [i > 0 ? separator : '', item])

/**
 * Functions of `a` and `b` for the rare paths, given a name for `shape`. They hand bad input to the library, so
 * printed code holds no message and throws what the library that it runs with would.
 */
export const HELPERS = {
  noArray: (shape: string): string => `${shape}(b||"list").leaves(a)`,
  unequal: (shape: string): string => `${shape}("list").zip(a,b)`,
  empty: (shape: string): string => `Object(a)===a||${shape}("pointer").leaves(a)`,
  outside: (shape: string): string => `${shape}("list").at({length:b},a)`,
  /** Stands in for a callback that is not a function, and throws when it is called. */
  noCallback: (shape: string): string => `()=>${shape}("single").each(0,a)`,
}

export interface Scope {
  /** A variable of the function being printed. One name always gives the same variable. */
  variable(name: string): string
  /** The body of a new function, around the statements that `write` gives. */
  body(write: () => Code): Code
  helper(name: keyof typeof HELPERS): string
  /** Writes through a pointer, as strict code does. */
  assign(pointer: string, value: Code): Code
  /** The `Array` constructor. */
  readonly array: string
}

const MAX_UNROLLED = 4

/** Whether every leaf is written out, with no loop. */
export const isUnrolled = (steps: readonly Step[]): boolean => sizeOf(steps) <= MAX_UNROLLED

export const methodOf = ({ layer }: CustomStep, name: string): string => `(0,${layer}["${METHODS}"].${name})`

/** Data whose outermost layer has been checked. */
export interface Entered {
  /** An expression that does so. */
  readonly checks: Code
  /** Variables that hold the data: one, or two in a zip. */
  readonly held: string[]
  /** Of an array: how many items it has. */
  readonly count: string
  /** What each array holds at an index, or what each pointer holds. */
  items(index?: Code | number): Code[]
}

/** Mirrors `checks.ts`, read for read, without its `in`. The first of `steps` is a pointer, a tuple or a list. */
export function enter(steps: readonly Step[], sources: Code[], scope: Scope): Entered {
  const [step] = steps
  const named = (name: string): string => scope.variable(name + steps.length)
  const held = sources.map((source, i) => (typeof source === 'string' ? source : named('ab'[i])))
  const checks = sources.flatMap((source, i) => (source === held[i] ? [] : [js`${held[i]}=${source}`]))
  if (step === 'pointer') {
    const values = held.map((_, i) => named('xy'[i]))
    checks.push(
      ...held.map((data, i) => js`(${values[i]}=${data}?.value)===void 0&&${scope.helper('empty')}(${data})`),
    )
    return { checks: list(checks), held, count: '', items: () => values }
  }
  const [a, b] = held
  const width = step === 'list' ? 0 : (step as number)
  const length = b || !width ? named('n') : ''
  const read = length ? `(${length}=${a}?.length)` : `${a}?.length`
  checks.push(js`${read}>=${width}||${scope.helper('noArray')}(${a},${width})`)
  if (b) checks.push(js`${length}===${b}?.length||${scope.helper('unequal')}(${a},${b})`)
  return {
    checks: list(checks),
    held,
    count: width ? String(width) : length,
    items: (index = 0) => held.map((data) => js`${data}[${index}]`),
  }
}

/** A loop over the items of an array. */
export function loop(
  steps: readonly Step[],
  { count }: Entered,
  scope: Scope,
  write: (i: string) => Code,
): Code {
  const i = scope.variable(`i${steps.length}`)
  // Not `i<n`: TypeScript can read that as the start of type arguments.
  return js`for(${i}=0;${count}>${i};${i}++){${write(i)}}`
}

export const indexes = (width: Step): number[] => Array.from({ length: width as number }, (_, i) => i)
