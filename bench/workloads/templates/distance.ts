import { template } from 'static-dispatch'

export const squaredDistance = template((a: number[], b: number[], dimensions: number): number => {
  let sum = 0
  for (let axis = 0; axis < dimensions; axis++) {
    const gap = a[axis] - b[axis]
    sum += gap * gap
  }
  return sum
})
