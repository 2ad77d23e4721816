import type { IfGeneric, Lookup, Other } from '../../common/types'
import type { CustomLayer, Data, Layer, Layout, Pointer } from './data'

type LayersOf<L> = L extends readonly unknown[] ? L : [L]

/** Whether there is a pointer among the layers. It stays unresolved while any layer is generic. */
type HasPointer<Layers, Found = false> = Layers extends readonly [infer Outer, ...infer Inner]
  ? Outer extends 'pointer'
    ? HasPointer<Inner, true>
    : HasPointer<Inner, Found>
  : Found

type Item<Given, Index> = Given extends readonly unknown[]
  ? Given[Index extends keyof Given ? Index : number]
  : never

type Items<Slots, Inner, Given, T, IsFresh> = IsFresh extends true
  ? { -readonly [I in keyof Slots]: After<Inner, Item<Given, I>, T, true> }
  : { [I in keyof Slots]: After<Inner, Item<Given, I>, T, false> }

/** The pointer's own type, unless what is written to it may not fit that. */
type Kept<Inner, Given, T> = Given extends { readonly value: infer Content }
  ? // In objects, so that the test is not put off when `T` is a type parameter.
    { is: After<Inner, Content, T, true> } extends { is: Content }
    ? Given
    : Pointer<After<Inner, Content, T, false>>
  : never

/** What `update` makes of data of type `Given`. Its arrays are new, so `IsFresh` may leave out their `readonly`. */
type After<Layers, Given, T, IsFresh> = Layers extends readonly [infer Outer extends Layer, ...infer Inner]
  ? Outer extends 'single' | 'value'
    ? After<Inner, Given, T, IsFresh>
    : Outer extends 'pointer'
      ? Kept<Inner, Given, T>
      : Outer extends CustomLayer
        ? Data<Extract<Layers, Layout>, T>
        : Items<Data<Outer, 0>, Inner, Given, T, IsFresh>
  : T

/**
 * What `update` gives for data of type `Given`: {@link Data}, in which each pointer keeps its own type.
 * @example
 * type Length = { value: number; unit: string }
 * const length: Updated<'pointer', Length, number> = { value: 1, unit: 'cm' }
 */
export type Updated<L extends Layout, Given, T> =
  IfGeneric<Given, Data<L, T>> | (unknown extends Given ? Data<L, T> : After<LayersOf<L>, Given, T, false>)

type UpdateData<L extends Layout> = <T>(data: Data<L, T>, fn: (leaf: T) => T) => Data<L, T>

type UpdatePointers<L extends Layout> = <T, Given = unknown>(
  data: Data<L, T> & Given,
  fn: (leaf: T) => T,
) => Updated<L, Given, T>

/**
 * The `update` of a {@link Shape}. Where the layout is written out, each pointer keeps its own type.
 * @example
 * const update: ShapeUpdate<'pointer'> = shape('pointer').update
 * update({ value: 1, unit: 'cm' }, (n) => n + 1).unit // => 'cm'
 */
export type ShapeUpdate<L extends Layout> = Lookup<UpdateData<L>, UpdatePointers<L>>[HasPointer<
  LayersOf<L>
> extends true
  ? Other
  : 'usual']
