/**
 * What one pattern does to one type. `Hit` is the part of the type that may match and `Miss` the part that
 * may not. Both err on the large side, so a table is never taken to cover more than it does.
 */
import type { AnyCallable, Plain, Primitive } from './basic'
import type { AsObject } from './field'
import type { HitFields, MissFields } from './narrow-fields'
import type { HitArrays, MissArrays } from './narrow-items'
import type { Anything } from './rule'

/** `unknown` and `{}` hold primitives too, and so does `{ length: number }`. */
export type PrimitivesIn<T> = Primitive extends infer P ? (P extends T ? P : never) : never

type HitLiteral<T, Value> = T extends Value
  ? T
  : T extends Primitive
    ? Value extends Plain<T>
      ? Value
      : T & Value
    : Value extends T
      ? Value
      : never

/**
 * `U` is what is tested for, and `Named` what a handler is told of it. An object of an unrelated type may be a
 * `U` as well, unless it is one of the `Strangers`.
 */
type HitType<T, U, Named, Strangers> = T extends Plain<U> ? T : HitWider<T, U, Named, Strangers>

type HitWider<T, U, Named, Strangers> = Named extends T
  ? Named
  : [T, Named] extends [Primitive, Primitive]
    ? T & Named
    : [Extract<T | Named, Primitive>] extends [never]
      ? [U] extends [T]
        ? T & Named
        : T extends Strangers
          ? never
          : T & Named
      : never

type MissType<T, U> = [U] extends [object]
  ? Exclude<T, U> | PrimitivesIn<Extract<T, U>>
  : Exclude<T, Plain<U>>

type MissObject<T> = T extends Primitive | AnyCallable
  ? T
  : unknown extends T
    ? T
    : PrimitivesIn<T> | (AnyCallable extends T ? T & AnyCallable : never)

type MissAll<T, Rules> = Rules extends [infer First, ...infer Others] ? MissAll<Miss<T, First>, Others> : T
type HitAll<T, Rules> = Rules extends [infer First, ...infer Others] ? HitAll<Hit<T, First>, Others> : T

type MissSome<T, Rules> = Rules extends [infer First, ...infer Others]
  ? Miss<T, First> | MissSome<Hit<T, First>, Others>
  : never

export type Hit<T, Rule> = Rule extends [infer Kind, infer Operand, ...infer More]
  ? Kind extends 'literal'
    ? HitLiteral<T, Plain<Operand>>
    : Kind extends 'fields'
      ? HitFields<T, Operand>
      : Kind extends 'type' | 'guard'
        ? HitType<T, Operand, Operand, Kind extends 'type' ? unknown : never>
        : Kind extends 'class'
          ? HitType<T, Operand, More[0], More[1]>
          : Kind extends 'items'
            ? HitArrays<T, Operand, More[0], More[1]>
            : Kind extends 'not'
              ? Miss<T, Operand>
              : Kind extends 'all'
                ? HitAll<T, Operand>
                : Hit<T, Kind extends 'either' ? Operand[number & keyof Operand] : Operand>
  : Rule extends Anything
    ? T
    : AsObject<Exclude<T, Primitive | AnyCallable>>

export type Miss<T, Rule> = Rule extends [infer Kind, infer Operand, ...infer More]
  ? Kind extends 'literal'
    ? Exclude<T, Plain<Operand>>
    : Kind extends 'fields'
      ? MissFields<T, Operand>
      : Kind extends 'type' | 'guard' | 'class'
        ? MissType<T, Operand>
        : Kind extends 'items'
          ? MissArrays<T, Operand, More[0], More[1]>
          : Kind extends 'not'
            ? Hit<T, Operand>
            : Kind extends 'either'
              ? MissAll<T, Operand>
              : Kind extends 'all'
                ? MissSome<T, Operand>
                : Kind extends 'asked'
                  ? Miss<T, Operand>
                  : T
  : Rule extends Anything
    ? never
    : MissObject<T>
