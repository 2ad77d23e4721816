import { template } from 'static-dispatch'

export const step = template(
  { up: [false, true] },
  ({ up }) =>
    (x: number): number =>
      up ? x * 3 + 1 : x >> 1,
)
