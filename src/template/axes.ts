import { hasFields, refuse } from '../common/check'
import { show } from '../common/show'

export interface Axis {
  readonly name: string
  readonly values: readonly unknown[]
}

/** Checks the axes and copies them, so that later changes to the caller's arrays have no effect. */
export const readAxes = (axes: unknown): Axis[] => {
  if (!hasFields(axes) || Array.isArray(axes)) return refuse('The axes must be an object of arrays', axes)
  return Object.entries(axes).map(([name, values]) =>
    Array.isArray(values) && values.length > 0
      ? { name, values: [...(values as unknown[])] }
      : refuse(`The axis ${show(name)} must be an array of at least one value`, values),
  )
}

/** The position of `value` on an axis, by SameValueZero, or -1. */
export const positionOn = ({ values }: Axis, value: unknown): number =>
  value === value ? values.indexOf(value) : values.findIndex((other) => other !== other)
