/** The values that the evaluator works with. */
import { literal } from './operators'

/** A primitive, or the `Fields` of an object, that is known at build time. */
export interface Known {
  readonly value: unknown
  /** Whether it depends on a template's choice or argument. */
  readonly chosen: boolean
  /** Tests that must pass at run time for the value to be right, since it comes from another file. */
  readonly assumes: readonly string[]
  /** For an object of another file: the expression that reads it, from which the tests of its fields are made. */
  readonly path?: string
}

/** An object or array. A field whose value is not known is `undefined`. */
export class Fields {
  constructor(
    readonly entries: ReadonlyMap<string, Known | undefined>,
    readonly isArray: boolean,
    /** Whether whoever holds it could change it. It is not if it is frozen, an enum or `as const`. */
    readonly isMutable: boolean,
    /** Whether it is sure to have no other fields. */
    readonly isComplete = true,
  ) {}
}

export const plain = (value: unknown, chosen = false): Known => ({ value, chosen, assumes: [] })

export const isPrimitive = (known: Known | undefined): known is Known =>
  !!known && !(known.value instanceof Fields)

export const isMutable = (known: Known | undefined): boolean =>
  known?.value instanceof Fields && known.value.isMutable

export const listFields = (items: (Known | undefined)[], mayChange: boolean): Fields =>
  new Fields(
    new Map([...items.map((item, i) => [`${i}`, item] as const), ['length', plain(items.length)]]),
    true,
    mayChange,
  )

/** `result`, which was found by way of `inputs`. */
export const through = (inputs: readonly Known[], result: Known): Known => ({
  ...result,
  chosen: result.chosen || inputs.some(({ chosen }) => chosen),
  assumes: [...new Set([...inputs, result].flatMap(({ assumes }) => assumes))],
})

/** A value that another file gives to the expression `path`. */
export function assumedAt(path: string, { value }: Known): Known {
  if (value instanceof Fields) return { ...plain(value), path }
  const test =
    value !== value
      ? `${path} !== ${path}`
      : value === 0
        ? `${path} === 0 && 1 / ${path} ${Object.is(value, 0) ? '>' : '<'} 0`
        : `${path} === ${literal(value)}`
  return { value, chosen: false, assumes: [`(${test})`] }
}

/** Keeps `const b = a + a` chains from growing without bound, and long strings from being repeated. */
const MAX_LENGTH = 1000

/** The value of `operation` on primitives, unless one is unknown or it throws. */
export function derive(
  inputs: (Known | undefined)[],
  operation: (...values: never[]) => unknown,
): Known | undefined {
  if (!inputs.every(isPrimitive)) return undefined
  try {
    const value = operation(...inputs.map((input) => input.value as never))
    return String(value).length <= MAX_LENGTH ? through(inputs, plain(value)) : undefined
  } catch {
    return undefined
  }
}

export function fieldOf(owner: Known | undefined, key: Known | undefined): Known | undefined {
  if (!owner || !isPrimitive(key)) return undefined
  const name = String(key.value)
  const { value, path } = owner
  if (typeof value === 'string')
    return Object.hasOwn(Object(value), name) ? derive([owner, key], () => value[name as never]) : undefined
  if (!(value instanceof Fields)) return undefined
  const isAbsent = value.isComplete && !value.entries.has(name) && !(name in (value.isArray ? [] : {}))
  const field = isAbsent ? plain(undefined) : value.entries.get(name)
  return field && through([owner, key], path ? assumedAt(`${path}[${literal(name)}]`, field) : field)
}

/** The items of an array, each with what finding it assumed. */
export function itemsOf(list: Known | undefined): (Known | undefined)[] | undefined {
  const length =
    list?.value instanceof Fields && list.value.isArray ? fieldOf(list, plain('length')) : undefined
  return (
    length &&
    Array.from({ length: length.value as number }, (_, i) => fieldOf(list, through([length], plain(i))))
  )
}

/** Whether `left` alone decides a logical expression. */
export const shortCircuits = (operator: string, left: unknown): boolean =>
  operator === '&&' ? !left : operator === '||' ? !!left : left !== null && left !== undefined
