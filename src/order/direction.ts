import { refuse } from '../common/check'
import type { Direction, Opposite } from './types/keys'

export const isMax = (direction: unknown): boolean => {
  if (direction !== 'min' && direction !== 'max') refuse('A direction must be "min" or "max"', direction)
  return direction === 'max'
}

/**
 * The other direction.
 * @example
 * opposite('max') // => 'min'
 */
/* @__NO_SIDE_EFFECTS__ */
export function opposite<D extends Direction>(direction: D): Opposite<D> {
  return (isMax(direction) ? 'min' : 'max') as Opposite<D>
}
