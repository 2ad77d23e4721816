import type { Parameters } from 'ts-toolbelt/out/Function/Parameters.js'
import type { Return } from 'ts-toolbelt/out/Function/Return.js'
import type { Repeat } from 'ts-toolbelt/out/List/Repeat.js'
import type { Unless } from '../../common/types'
import type { Data, Layout } from './data'
import type { ShapeUpdate } from './update'

/** Past this many leaves an index is only checked at run time. */
type CountedLeaves = Repeat<0, 64>

type Times<Slots, Leaves extends 0[]> = Slots extends readonly [unknown, ...infer Rest]
  ? [...Leaves, ...Times<Rest, Leaves>]
  : []

/** One element per leaf, or `0[]` where the count is not known. */
type Leaves<Layers, Found extends 0[] = [0]> = Layers extends readonly []
  ? Found
  : Layers extends readonly [infer Outer extends Layout, ...infer Inner]
    ? Outer extends 'single' | 'value' | 'pointer'
      ? Leaves<Inner, Found>
      : Outer extends 'pair' | number
        ? keyof Found extends keyof CountedLeaves
          ? Leaves<Inner, Times<Data<Outer, 0>, Found>>
          : 0[]
        : 0[]
    : 0[]

type Outside<Index extends number, Slots extends 0[]> = number extends Index | Slots['length']
  ? never
  : Index extends unknown
    ? `${Index}` extends keyof Slots
      ? never
      : Index
    : never

type IndexOutOfRange<Index, L> = { 'the layout has no leaf at this index': [Index, L] }

/**
 * The `at` of a {@link Shape}.
 * @example
 * const at: ShapeAt<'pair'> = shape('pair').at
 * at(['a', 'b'], 1) // => 'b'
 */
export interface ShapeAt<L extends Layout> {
  <T, Index extends number = number>(
    data: Data<L, T>,
    index: Index &
      Unless<Outside<Index, Leaves<L extends readonly unknown[] ? L : [L]>>, IndexOutOfRange<Index, L>>,
  ): T
}

/**
 * The operations for one layout. Callbacks get leaves and nothing else, in order.
 * @example
 * const pair: Shape<'pair'> = shape('pair')
 * pair.map([1, 2], (n) => n * 2) // => [2, 4]
 */
export interface Shape<L extends Layout> {
  /** Calls `fn` on each leaf. */
  readonly each: <T>(data: Data<L, T>, fn: (leaf: T) => void) => void
  /** Folds the leaves into one value, beginning with `start`. */
  readonly reduce: <T, Total>(data: Data<L, T>, fn: (total: Total, leaf: T) => Total, start: Total) => Total
  /** The leaves as a new flat array. */
  readonly leaves: <T>(data: Data<L, T>) => T[]
  /** The same layout with new leaves and new pointers. Changes nothing. */
  readonly map: <T, U>(data: Data<L, T>, fn: (leaf: T) => U) => Data<L, U>
  /** Like `map`, but writes through pointers, which keep their identity. */
  readonly update: ShapeUpdate<L>
  /** Combines `a` and `b` leaf by leaf. Lists of unequal length throw a `RangeError`. */
  readonly zip: <A, B, U>(a: Data<L, A>, b: Data<L, B>, fn: (a: A, b: B) => U) => Data<L, U>
  /** Whether `fn` accepts some leaf. Stops at the first that it does. */
  readonly some: <T>(data: Data<L, T>, fn: (leaf: T) => unknown) => boolean
  /** Whether `fn` accepts every leaf. Stops at the first that it does not. */
  readonly every: <T>(data: Data<L, T>, fn: (leaf: T) => unknown) => boolean
  /** The leaf at `index`. An index out of range fails to compile, or throws a `RangeError`. */
  readonly at: ShapeAt<L>
}

/** Anything, spelled so that array literals are inferred as tuples at every depth. */
export type Nested = readonly [Nested, ...Nested[]] | NonNullable<unknown> | null | undefined

export type LeafOf<L extends Layout, Given> = [Given] extends [Data<L, infer T>] ? T : never

type AnyCallable = (...args: never) => unknown

export type EachAsData<L extends Layout, Args extends readonly unknown[]> = {
  [I in keyof Args]: Data<L, Args[I]>
}

type ForwardedMethod<L extends Layout, Method> = Method extends (...args: never) => unknown
  ? (...args: Parameters<Extract<Method, Callable>>) => Data<L, Return<Extract<Method, Callable>>>
  : never

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the bound that ts-toolbelt asks for
type Callable = (...args: any) => unknown

/**
 * The leaves of layout `L` seen as one `T`: fields read as data, and methods return data.
 * @example
 * const both: Forwarded<'pair', Date> = forward('pair', [new Date(1), new Date(2)])
 * both.getTime() // => [1, 2]
 */
export type Forwarded<L extends Layout, T> = {
  readonly [Name in keyof T & PropertyKey]: ForwardedMember<L, T[Name]>
}

/**
 * One member of a {@link Forwarded} view: data for a field, and a function that returns data for a method.
 * @example
 * const sizes: ForwardedMember<'pair', number> = forward('pair', [new Set([1]), new Set()]).size
 * sizes // => [1, 0]
 */
export type ForwardedMember<L extends Layout, Member> = unknown extends Member
  ? Data<L, Member>
  : [Member] extends [AnyCallable]
    ? ForwardedMethod<L, Member>
    : Data<L, Member> | ForwardedMethod<L, Member>
