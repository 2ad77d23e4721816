import { expectType } from 'tsd'
import { opposite, select, template, type Direction } from 'static-dispatch'
import { a, same } from '../same.js'

const make = template({ Kind: [Int8Array, Float64Array], wide: [false, true] }, ({ Kind, wide }) => {
  same<boolean>()(wide)
  return () => new Kind(1).length
})
expectType<number>(make({ Kind: Int8Array, wide: true })())
make(a<{ Kind: Int8ArrayConstructor; wide: boolean; other: 1 }>())
// @ts-expect-error not on the axis
make({ Kind: Date, wide: true })
// @ts-expect-error an axis is left out
make({ wide: true })

const word = template({ direction: ['min', 'max'] }, <D extends Direction>({ direction }: { direction: D }) =>
  select(direction, { min: 'least', max: 0 }),
)
same<string>()(word({ direction: 'min' }))
same<number>()(word({ direction: 'max' }))

same<number>()(template({ n: [1, 2] }, () => 0 + 1)({ n: 1 }))
// @ts-expect-error the factory ignores the axis, but callers must still choose
template({ n: [1, 2] }, () => 0)({})
// @ts-expect-error the factory does not take every value
template({ n: [1, 2] }, ({ n }: { n: 1 }) => n)
// @ts-expect-error an axis is an array
template({ n: 1 }, () => 0)

export const search = template(
  { direction: ['min', 'max'] },
  ({ direction }) =>
    (depth: number): number =>
      depth === 0 ? 0 : search({ direction: opposite(direction) })(depth - 1),
)
