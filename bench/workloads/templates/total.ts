import { template } from 'static-dispatch'

export const total = template((values: ArrayLike<number>, square: boolean): number => {
  let sum = 0
  for (let i = 0; i < values.length; i++) sum += square ? values[i] * values[i] : values[i]
  return sum
})
