import { show } from './show'

export type Callable = (...args: unknown[]) => unknown

export type Fields = Record<PropertyKey, unknown>

/** Throws the error for bad input: what is allowed, then the value that was given. */
export function refuse(allowed: string, value: unknown, Kind: ErrorConstructor = TypeError): never {
  throw new Kind(`${allowed}; got ${show(value)}`)
}

/** Returns `value` if it can be called. `role` opens the error message. */
export const callable = <Value>(value: Value, role: string): Value =>
  typeof value === 'function' ? value : refuse(`${role} must be a function`, value)

/** Whether `value` can hold fields: anything but a primitive. */
export const hasFields = (value: unknown): value is Fields =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

export const isName = (value: unknown): value is PropertyKey =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
