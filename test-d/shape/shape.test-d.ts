import { expectAssignable, expectNotAssignable } from 'tsd'
import { defineLayer, forward, lift, pointer, pointerTo, shape } from 'static-dispatch'
import type { Access, Arity, Data, Layer, LayerType, Layout, Pointer } from 'static-dispatch'
import { a, same } from '../same.js'

// Data
same<number>()(a<Data<'single', number>>())
same<number>()(a<Data<[], number>>())
same<readonly [number, number]>()(a<Data<2, number>>())
same<readonly [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]>()(a<Data<16, 0>>())
same<Pointer<readonly (readonly [string, string])[]>>()(a<Data<['pointer', 'list', 'pair'], string>>())
same<readonly [1 | 'a', 1 | 'a']>()(a<Data<'pair', 1 | 'a'>>())
same<readonly [any, any]>()(a<Data<'pair', any>>())
same<readonly [never, never]>()(a<Data<'pair', never>>())
same<[never]>()(a<[Data<never, number>]>())
expectAssignable<Data<'pointer', number>>({ value: 1, other: 2 } as { value: number })
expectNotAssignable<Data<Arity, number>>(1)
expectNotAssignable<Data<Arity, number>>([1, 2] as const)
expectNotAssignable<Data<['pair', Access], number>>([1, 2] as const)
expectNotAssignable<Data<['pair'] | ['single'], number>>(1)
expectNotAssignable<Data<Layer[], number>>(1)
expectNotAssignable<Data<any, number>>(1)

// Operations
same<readonly [string, string]>()(shape('pair').map([1, 2], String))
same<number>()(shape('single').map([1, 2], (leaf) => leaf.length))
same<number>()(shape('single').update(1, (n) => n + 1))
same<readonly boolean[]>()(shape('list').zip([1], ['a'], (n, s) => n === s.length))
same<number[]>()(shape(['pair', 'pointer']).leaves([pointer(1), pointer(2)]))
same<string>()(shape(3).reduce([1, 2, 3], (text, n) => text + n, ''))
same<Pointer<number>>()(pointerTo({ n: 1 }, 'n'))
same<Pointer<string>>()(pointerTo(['a'], 0))
// @ts-expect-error no such layer
shape('triple')
// @ts-expect-error too wide
shape(17)
// @ts-expect-error a pair has two leaves
shape('pair').map([1, 2, 3], String)
// @ts-expect-error update keeps the leaf type
shape('pointer').update(pointer(1), (n) => n.toFixed())
// @ts-expect-error no such field
pointerTo({ n: 1 }, 'm')

same<number>()(shape('pair').at([1, 2], 1))
same<number>()(shape('pair').at([1, 2], a<number>()))
same<number>()(shape(['pair', 'pointer']).at([pointer(1), pointer(2)], 1))
shape(16).at(a<Data<16, 0>>(), 15)
shape([3, 'pair']).at(a<Data<[3, 'pair'], 0>>(), 5)
shape([16, 16, 16, 16]).at(a<Data<[16, 16, 16, 16], 0>>(), 60_000)
// @ts-expect-error a pair has no third leaf
shape('pair').at([1, 2], 2)
// @ts-expect-error a single has one leaf
shape('single').at(1, 1)
// @ts-expect-error indexes start at 0
shape(3).at([1, 2, 3], -1)
// @ts-expect-error one of the indexes is out of range
shape('pair').at([1, 2], a<1 | 2>())
// @ts-expect-error three pairs have six leaves
shape([3, 'pair']).at(a<Data<[3, 'pair'], 0>>(), 6)

// lift and forward
class Counter {
  count = 0
  add(step: number) {
    return (this.count += step)
  }
}
const join = lift('pointer', (n: number, text: string) => n + text)
same<Pointer<string>>()(join(pointer(1), pointer('a')))
// @ts-expect-error each argument is data
join(pointer(1), 'a')
same<Counter>()(forward('single', new Counter()))
same<readonly [number, number]>()(forward('pair', [new Counter(), new Counter()]).count)
same<readonly [Pointer<number>, Pointer<number>]>()(
  forward(['pair', 'pointer'], [pointer(new Counter()), pointer(new Counter())]).add(1),
)
// @ts-expect-error a list has no fixed size
forward('list', [new Counter()])
// @ts-expect-error a pair has two leaves
forward('pair', [new Counter()])
// @ts-expect-error the method takes a number
forward('pair', [new Counter(), new Counter()]).add('1')
// @ts-expect-error the view is read-only
forward('pair', [new Counter(), new Counter()]).count = [1, 2]

// Custom layers
type Ref<T> = { current: T }
interface RefType extends LayerType {
  data: Ref<this['item']>
}
const ref = defineLayer<RefType>({
  items: (data) => [data.current],
  map: (data, fn) => ({ current: fn(data.current) }),
})
same<readonly { current: string }[]>()(shape(['list', ref]).map([{ current: 1 }], (n) => n.toFixed()))
// @ts-expect-error not a ref
shape(ref).leaves({ value: 1 })

// Generic code needs no cast
export function generic<A extends Arity, P extends Access, L extends Layout, T>(
  arity: A,
  access: P,
  layout: L,
  counters: Data<A, Counter>,
  cells: Data<['list', A, P], number>,
  data: Data<L, T>,
) {
  const added: Data<A, number> = forward(arity, counters).add(1)
  const counts: Data<A, number> = forward(arity, counters).count
  const sums: Data<A, number> = lift(arity, (x: number, y: number) => x + y)(added, counts)
  const first: number = shape(arity).at(sums, 0)
  const texts: Data<['list', A, P], string> = shape(['list', arity, access]).zip(
    cells,
    cells,
    (x, y) => `${x * y}`,
  )
  const leaves: T[] = shape(layout).leaves(data)
  return [first, texts, leaves]
}
