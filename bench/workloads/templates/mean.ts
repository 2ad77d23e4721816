import { template } from 'static-dispatch'
import { total } from './total.js'

export const mean = template(
  (values: ArrayLike<number>, square: boolean): number => total(values, square) / values.length,
)
