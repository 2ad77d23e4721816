import { show } from './show'

export type Callable = (...args: unknown[]) => unknown

export type Fields = Record<PropertyKey, unknown>

/** Throws the error for bad input: what is allowed, then the value that was given. */
export function refuse(allowed: string, value: unknown, Kind: ErrorConstructor = TypeError): never {
  throw new Kind(`${allowed}; got ${show(value)}`)
}

/** Returns `value` if it can be called. `role` opens the error message. */
export function callable<Value>(value: Value, role: string): Value {
  return typeof value === 'function' ? value : refuse(`${role} must be a function`, value)
}

/** Whether `value` can hold fields: anything but a primitive. */
export function hasFields(value: unknown): value is Fields {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

export function isName(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}
