/** The checks on data and callbacks. Each is small enough to inline, with its error out of line. */
import { callable, hasFields, refuse, type Callable } from '../common/check'

export type Cell = { value: unknown }

export const callback = (fn: Callable): unknown => typeof fn === 'function' || callable(fn, 'The callback')

// Where V8 knows the data's shape this folds to `true`. A plain test would leave a branch to the error, and
// that stops V8 from peeling the caller's loop.
const hasValue = (data: Cell): boolean => {
  try {
    return 'value' in data
  } catch {
    return false
  }
}

const checked = (data: Cell): Cell =>
  hasFields(data) ? data : refuse('A pointer must be an object with a value', data)

/** What a pointer holds. */
export const read = (data: Cell): unknown => (hasValue(data) ? data : checked(data)).value

const noArray = (data: unknown, width: number): never =>
  refuse(`The data must be an array${width ? ` of ${width}` : ''}`, data)

/** The length of a tuple, or of a list when `width` is 0. */
export const lengthOf = (data: unknown[], width: number): number => {
  const length = data?.length
  return length >= width ? length : noArray(data, width)
}

const unequal = (a: number, b: number): never =>
  refuse('Zipped lists must have equal lengths', [a, b], RangeError)

/** Refuses to zip two containers that hold different numbers of items. */
export const sameLength = (a: number, b: number): unknown => a === b || unequal(a, b)
