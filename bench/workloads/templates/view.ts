/** Strided views of a typed array, in the manner of the ndarray package. */
import { template } from 'static-dispatch'
import { KINDS, type Kind } from './kinds.js'

const viewClass = template(
  { Kind: KINDS, rank: [1, 2, 3, 4] },
  ({ rank }) =>
    class View {
      constructor(
        readonly data: InstanceType<Kind>,
        readonly stride: number[],
        readonly offset: number,
      ) {}

      get(...index: number[]): number {
        let at = this.offset
        for (let axis = 0; axis < rank; axis++) at += this.stride[axis] * index[axis]
        return this.data[at]
      }

      /** Takes the index, and then the value. */
      set(...index: number[]): void {
        let at = this.offset
        for (let axis = 0; axis < rank; axis++) at += this.stride[axis] * index[axis]
        this.data[at] = index[rank]
      }
    },
)

export function view(data: InstanceType<Kind>, shape: number[]) {
  const View = viewClass({ Kind: data.constructor as Kind, rank: shape.length as 1 | 2 | 3 | 4 })
  const stride = shape.map((_, axis) => shape.slice(axis + 1).reduce((a, b) => a * b, 1))
  return new View(data, stride, 0)
}
