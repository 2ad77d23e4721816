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

enum Level { Low, High }
enum Mode { Add = 'add', Set = 'set' }
const byEnum = template({ level: Level, mode: Mode }, (choice) => choice)
same<Level>()(byEnum({ level: Level.Low, mode: Mode.Add }).level)
same<Mode>()(byEnum({ level: Level.Low, mode: Mode.Add }).mode)
// @ts-expect-error a member's name is not its value
byEnum({ level: 'Low', mode: Mode.Add })
// @ts-expect-error a string is no enum
template({ mode: 'ab' }, () => 0)

const optional = template({ loud: [undefined, true], n: [1, 2] }, ({ loud, n }) => (loud ? `${n}` : n))
same<string | 1 | 2>()(optional({ n: 1 }))
same<string | 1 | 2>()(optional({ n: 1, loud: true }))
// @ts-expect-error only an axis that holds undefined may be left out
optional({ loud: true })

export const overAny = <T>(values: readonly T[], value: T): T[] => template({ value: values }, (choice) => [choice.value])({ value })

const pick = template(<T>(items: readonly T[], last: boolean) => items[last ? items.length - 1 : 0])
same<Date>()(pick([new Date()], true))
// @ts-expect-error it has the function's own parameters
pick([1])
// @ts-expect-error axes need a factory
template({ n: [1] })
