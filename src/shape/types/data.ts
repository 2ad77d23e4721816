import type { Repeat } from 'ts-toolbelt/out/List/Repeat.js'
import type { IsAny, IsUnion } from '../../common/types'

/**
 * One value or two.
 * @example
 * const arity: Arity = 'pair'
 * shape(arity).leaves([1, 2]) // => [1, 2]
 */
export type Arity = 'single' | 'pair'

/**
 * A value held directly, or behind a {@link Pointer}.
 * @example
 * const access: Access = 'pointer'
 * shape(access).leaves(pointer(1)) // => [1]
 */
export type Access = 'value' | 'pointer'

/**
 * A cell that can be written through. Vue refs and Preact signals fit as they are.
 * @example
 * const count: Pointer<number> = { value: 1 }
 * shape('pointer').update(count, (n) => n + 1).value // => 2
 */
export interface Pointer<T> {
  value: T
}

// `Repeat` overflows the checker on a generic width, so each width is spelled out.
type Containers<T> = {
  single: T
  value: T
  pair: readonly [T, T]
  pointer: Pointer<T>
  list: readonly T[]
  2: readonly [T, T]
  3: readonly [...Repeat<T, 3>]
  4: readonly [...Repeat<T, 4>]
  5: readonly [...Repeat<T, 5>]
  6: readonly [...Repeat<T, 6>]
  7: readonly [...Repeat<T, 7>]
  8: readonly [...Repeat<T, 8>]
  9: readonly [...Repeat<T, 9>]
  10: readonly [...Repeat<T, 10>]
  11: readonly [...Repeat<T, 11>]
  12: readonly [...Repeat<T, 12>]
  13: readonly [...Repeat<T, 13>]
  14: readonly [...Repeat<T, 14>]
  15: readonly [...Repeat<T, 15>]
  16: readonly [...Repeat<T, 16>]
}

type Width = 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16

/**
 * Describes a container of your own to {@link defineLayer}. Extend it and write `data` in terms of
 * `this['item']`.
 * @example
 * interface SetType extends LayerType {
 *   data: Set<this['item']>
 * }
 * const numbers: Data<CustomLayer<SetType>, number> = new Set([1])
 */
export interface LayerType {
  item: unknown
  data: unknown
}

export type Holding<Type extends LayerType, Item> = (Type & { item: Item })['data']

/**
 * A layer made by {@link defineLayer}.
 * @example
 * function count<Type extends LayerType>(layer: CustomLayer<Type>, data: Data<CustomLayer<Type>, string>) {
 *   return shape(layer).leaves<string>(data).length
 * }
 */
export interface CustomLayer<Type extends LayerType = LayerType> {
  /** Exists only for the checker. */
  readonly '~layer': Type
}

/**
 * One level of a layout: an arity, an access, `'list'`, a tuple width from 2 to 16, or a custom layer.
 * @example
 * const leavesOf = <L extends Layer>(layer: L, data: Data<L, number>) => shape(layer).leaves(data)
 * leavesOf(3, [1, 2, 3]) // => [1, 2, 3]
 */
export type Layer = Arity | Access | 'list' | Width | CustomLayer

/**
 * One layer, or up to 8 of them with the outermost first.
 * @example
 * const board = ['list', 'list'] as const satisfies Layout
 * shape(board).leaves([[1], [2, 3]]) // => [1, 2, 3]
 */
export type Layout = Layer | readonly Layer[]

type FixedLayer = Arity | Access | Width
export type FixedLayout = FixedLayer | readonly FixedLayer[]

/** What {@link Data} becomes when the checker cannot tell which layout is meant. No plain value fits it. */
export type LayoutIsAUnion<L, T> = {
  readonly 'narrow the layout to one case, or make it a type parameter': [layout: L, leaf: T]
}

type IsVague<L> = IsAny<L> extends true ? true : IsUnion<L>

type Wrap<L, T> = L extends keyof Containers<T>
  ? Containers<T>[L]
  : L extends CustomLayer<infer Type>
    ? Holding<Type, T>
    : never

// The last step is a lookup, not a bare `T`, which the checker would infer from the whole data.
type Nest<Layers, T> = Layers extends readonly []
  ? { 0: T }[Layers['length']]
  : Layers extends readonly [infer Outer extends Layer, ...infer Inner]
    ? Data<Outer, Nest<Inner, T>>
    : LayoutIsAUnion<Layers, T>

/**
 * The data that has layout `L` and leaves of type `T`.
 * @example
 * const one: Data<'single', number> = 1
 * const two: Data<['pair', 'pointer'], number> = [pointer(1), pointer(2)]
 */
export type Data<L extends Layout, T> =
  IsVague<L> extends true ? LayoutIsAUnion<L, T> : L extends readonly unknown[] ? Nest<L, T> : Wrap<L, T>
