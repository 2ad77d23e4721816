/** Taking an array or tuple type apart from either end. */
import type { Known, KnownItem, List, Pair } from './basic'

/** The items of the arrays that a `T` can be. */
export type ItemOf<T> = T extends List
  ? KnownItem<T[number], T>
  : never[] extends T
    ? T extends Iterable<infer Item> | ArrayLike<infer Item>
      ? Known<Item>
      : unknown
    : never

/** `[]`, if the list can be empty. */
export type EmptyIn<T> = [] extends T ? [] : never

/** Each way in which the list can have a first item, as that item and the others. */
export type ByFirst<T> = T extends readonly []
  ? never
  : T extends readonly [infer First, ...infer Others]
    ? Pair<KnownItem<First, T>, Others>
    : T extends readonly [...infer Others, infer Last]
      ? Append<ByFirst<Others>, Last> | ([] extends Others ? Pair<KnownItem<Last, T>, []> : never)
      : T extends readonly [unknown?, ...infer Others]
        ? Pair<KnownItem<T[0], T>, Others>
        : never

/** Each way in which the list can have a last item, as that item and the others. */
export type ByLast<T> = T extends readonly []
  ? never
  : T extends readonly [...infer Others, infer Last]
    ? Pair<KnownItem<Last, T>, Others>
    : '0' extends keyof T
      ? ByFirst<T> extends [infer First, infer Others]
        ? Prepend<ByLast<Others>, First> | ([] extends Others ? Pair<First, []> : never)
        : never
      : ByFirst<T>

type Append<Ways, Last> = Ways extends [infer Item, infer Others extends List]
  ? Pair<Item, [...Others, Last]>
  : never

type Prepend<Ways, First> = Ways extends [infer Item, infer Others extends List]
  ? Pair<Item, [First, ...Others]>
  : never

/** The items of a subtype of an array, such as an intersection, which `infer` cannot take apart. */
type Spell<T extends List, Done extends List = []> = `${Done['length']}` extends keyof T
  ? Spell<T, [...Done, T[Done['length']]]>
  : number extends T['length']
    ? [...Done, ...T[number][]]
    : Done['length'] extends T['length']
      ? Done
      : [...Done, ...T[number][]]

/** An array type as a plain, mutable array or tuple. */
export type PlainList<T extends List> = [...T] extends T ? [...T] : Spell<T>

/** Gives a `Part` of `PlainList<T>` back what that took from `T`. If it is the whole, it is `T`. */
export type Restore<T extends List, Part> = [Part] extends [never]
  ? never
  : [PlainList<T>] extends [Part]
    ? T
    : [...T] extends T
      ? T extends unknown[]
        ? Part
        : Readonly<Part>
      : T & (T extends unknown[] ? Part : Readonly<Part>)
