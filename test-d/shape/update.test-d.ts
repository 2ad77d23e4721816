import { defineLayer, forward, pointer, shape } from 'static-dispatch'
import type { Access, Arity, Data, LayerType, Layout, Pointer, Shape } from 'static-dispatch'
import { a, same } from '../same.js'

declare class Signal<T> {
  private version: number
  get value(): T
  set value(next: T)
  peek(): T
}
interface Ref<T> {
  value: T
  isRef: true
}
declare const signal: Signal<number>
declare const ref: Ref<number>
const next = (n: number) => n + 1

// A pointer keeps its own type
same<number>()(shape('pointer').update(signal, (n) => n + 1).peek())
same<Pointer<number>>()(shape('pointer').update(pointer(1), next))
same<Signal<number>>()(shape(['single', 'pointer']).update(signal, next))
same<Signal<number> | Ref<number>>()(shape('pointer').update(a<Signal<number> | Ref<number>>(), next))
same<readonly [Signal<number>, Ref<number>]>()(shape(['pair', 'pointer']).update([signal, ref], (n) => -n))
same<readonly Signal<number>[]>()(shape(['list', 'pointer']).update([signal], (n) => -n))
same<readonly (readonly [Ref<number>, Ref<number>, Ref<number>])[]>()(
  shape(['list', 3, 'pointer']).update([[ref, ref, ref]], (n) => -n),
)
same<Signal<number[]>>()(shape(['pointer', 'list']).update(a<Signal<number[]>>(), next))
same<Signal<readonly [number, number]>>()(shape(['pointer', 2]).update(a<Signal<readonly [number, number]>>(), next))
same<Signal<Ref<number>[]>>()(shape(['pointer', 'list', 'pointer']).update(a<Signal<Ref<number>[]>>(), next))
same<Signal<boolean>>()(shape('pointer').update(a<Signal<boolean>>(), (on) => !on))
same<Signal<string | null>>()(shape('pointer').update(a<Signal<string | null>>(), () => null))
enum Light {
  Red,
  Green,
}
same<Signal<Light>>()(shape('pointer').update(a<Signal<Light>>(), () => Light.Green))

// It widens where what is written may not fit the pointer
same<Pointer<readonly [1 | 2, 1 | 2]>>()(shape(['pointer', 'pair']).update(a<Signal<[1, 2]>>(), (n) => n))
same<Pointer<number>>()(shape('pointer').update(a<Signal<1 | 2>>(), next))
same<Pointer<readonly number[]>>()(shape(['pointer', 'list']).update(a<Signal<number[] & { sum: number }>>(), next))
same<Pointer<number>>()(shape('pointer').update<number>(signal, next))

// Arrays, leaves and what a custom layer holds are not kept
same<readonly [number, number]>()(shape('pair').update([1, 2], next))
same<readonly Ref<number>[]>()(shape(['list', 'pointer']).update(a<Ref<number>[] & { sum: number }>(), next))
interface SetType extends LayerType {
  data: Set<this['item']>
}
const set = defineLayer<SetType>({ items: (data) => data, map: (data, fn) => new Set([...data].map(fn)) })
same<Set<Pointer<number>>>()(shape([set, 'pointer']).update(new Set([signal]), next))
same<Signal<Set<number>>>()(shape(['pointer', set]).update(a<Signal<Set<number>>>(), next))

// Data typed `any` gives no `any`
same<Pointer<number>>()(shape('pointer').update(a<any>(), next))
same<{ value: number }>()(shape('pointer').update({ value: 1 }, (n) => n + 1))
// @ts-expect-error not a pointer
shape('pointer').update(1, next)

// Generic code
export function generic<A extends Arity, P extends Access, T, Cell extends Pointer<number>>(
  arity: A,
  access: P,
  data: Data<[A, P], number>,
  cells: Data<[A, 'pointer'], number>,
  inner: Pointer<Data<A, number>>,
  own: Signal<T>,
  cell: Cell,
  many: readonly Cell[],
) {
  same<Data<[A, P], number>>()(shape([arity, access]).update(data, next))
  same<T>()(shape('pointer').update(own, (leaf) => leaf).peek())
  const each: Data<[A, 'pointer'], number> = shape([arity, 'pointer']).update(cells, next)
  const within: Pointer<Data<A, number>> = shape(['pointer', arity]).update(inner, next)
  const one: Pointer<number> = shape('pointer').update(cell, next)
  const value: number = shape('pointer').update(cell, next).value
  const again = shape('pointer').map(shape('pointer').update(cell, next), (n) => n.toFixed())
  const all: readonly Pointer<number>[] = shape(['list', 'pointer']).update(many, next)
  return [each, within, one, value, again, all]
}

export function asFunction<L extends Layout>(lanes: Shape<L>) {
  const update: <T>(data: Data<L, T>, fn: (leaf: T) => T) => Data<L, T> = lanes.update
  const rebuilt: Shape<L> = { ...lanes, update }
  return rebuilt
}

// A shape is still built from, and taken for, plain functions of data
type Plain = <T>(data: Pointer<T>, fn: (leaf: T) => T) => Pointer<T>
export const plain: Plain = shape('pointer').update
export const logged: Shape<'pointer'> = { ...shape('pointer'), update: plain }
export const written: Shape<['pair', 'pointer']> = shape(['pair', 'pointer'])

// A spread view has every member at run time too
same<readonly [boolean, boolean]>()({ ...forward('pair', [new Set([1]), new Set([2])]) }.has(1))
