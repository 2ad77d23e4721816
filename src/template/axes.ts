import { hasFields, refuse, type Fields } from '../common/check'
import { show } from '../common/show'

export interface Axis {
  readonly name: string
  readonly values: readonly unknown[]
}

/** The values of an enum object, without the entries that lead from a number back to its name. */
export const enumValues = (given: unknown): unknown[] | undefined => {
  if (typeof given !== 'object' || !given || Symbol.iterator in given) return undefined
  const members = given as Fields
  const values = Object.entries(members)
    .filter(
      ([key, name]) =>
        !(typeof name === 'string' && typeof members[name] === 'number' && `${members[name]}` === key),
    )
    .map(([, value]) => value)
  return values.every((value) => typeof value === 'string' || typeof value === 'number') ? values : undefined
}

/** Checks the axes and copies them, so that later changes to the caller's arrays have no effect. */
export const readAxes = (axes: unknown): Axis[] => {
  if (!hasFields(axes) || Array.isArray(axes)) return refuse('The axes must be an object of arrays', axes)
  return Object.entries(axes).map(([name, given]) => {
    const values = Array.isArray(given) ? [...(given as unknown[])] : enumValues(given)
    return values?.length
      ? { name, values }
      : refuse(`The axis ${show(name)} must be an array of at least one value, or an enum`, given)
  })
}

/** The position of `value` on an axis, by SameValueZero, or -1. */
export const positionOn = ({ values }: Axis, value: unknown): number =>
  value === value ? values.indexOf(value) : values.findIndex((other) => other !== other)
