// What a library built on this one would export. Every type here must be nameable in its declarations.
import {
  _,
  comparator,
  defineLayer,
  dispatch,
  extent,
  extremum,
  extremumIndex,
  forward,
  fuse,
  heap,
} from 'static-dispatch'
import {
  instanceOf,
  is,
  lift,
  maxBy,
  not,
  oneOf,
  opposite,
  pointer,
  select,
  shape,
  template,
  top,
  when,
} from 'static-dispatch'
import type { Access, Arity, Data, Direction, LayerType } from 'static-dispatch'

export interface Circle {
  kind: 'circle'
  radius: number
}
export interface Square {
  kind: 'square'
  side: number
}
export type Figure = Circle | Square

export const cells = shape(['pair', 'pointer'])
export const { at, map } = shape(3)
export const cell = pointer(1)
export const add = lift('pair', (a: number, b: number) => a + b)
export const dates = forward('pair', [new Date(), new Date()])
export interface SetType extends LayerType {
  data: Set<this['item']>
}
export const set = defineLayer<SetType>({
  items: (data) => data,
  map: (data, fn) => new Set([...data].map(fn)),
})
export const sets = shape(['list', set])

export const largest = extremum('max')
export const widest = extremum('max', 'radius')
export const position = extremumIndex([
  ['max', 'radius'],
  ['min', (circle: Circle) => circle.kind],
])
export const podium = top('max', (circle: Circle) => circle.radius)
export const ends = extent<Circle>('radius')
export const byRadius = comparator('min', 'radius')
export const queue = heap<Circle>('min', 'radius')

export const blank = oneOf('', null)
export const patterns = [
  _,
  is.string,
  not(1),
  instanceOf(Date),
  when((n: number) => n > 0),
  when((x): x is 1 => x === 1),
] as const
export const started = dispatch<[Figure, number]>().on(
  [{ kind: 'circle' }, oneOf(0, 1)],
  () => 'flat' as const,
)
export const { exhaustive } = started
export const area = started
  .cases('kind', { circle: (c) => c.radius ** 2, square: (s) => s.side ** 2 })
  .exhaustive()
export const both = fuse([(n: number) => n + 1, (n: number) => `${n}`])

export const show = template(
  { arity: ['single', 'pair'] },
  <A extends Arity>({ arity }: { arity: A }) =>
    (data: Data<A, number>) =>
      shape(arity).map(data, String),
)
export const step = template(
  { down: [false, true] },
  ({ down }) =>
    (n: number) =>
      down ? n - 1 : n + 1,
)

export function double<A extends Arity, P extends Access>(arity: A, access: P, data: Data<[A, P], number>) {
  return shape([arity, access]).map(data, (n) => n * 2)
}
export function generic<D extends Direction, T extends Circle>(direction: D, items: T[]) {
  const table = dispatch<[T]>()
    .on([_], (item) => item)
    .exhaustive()
  return [
    select(direction, { min: 1, max: 'a' }),
    opposite(direction),
    extremum(direction, 'radius')(items),
    maxBy(items, 'radius'),
    table,
  ] as const
}
export const queueOf = <T extends Circle>() => heap('min', (item: T) => item.radius)
