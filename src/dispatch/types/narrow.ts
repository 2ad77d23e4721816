/**
 * What one pattern does to one type. `Hit` is the part of the type that may match and `Miss` the part that
 * may not. Both err on the large side, so a table is never taken to cover more than it does.
 */
import type { FieldOf, Primitive } from './pattern'
import type { AnyCallable, Anything, Pair, Plain } from './rule'

/** `unknown` and `{}` hold primitives too, and so does `{ length: number }`. */
type PrimitivesIn<T> = Primitive extends infer P ? (P extends T ? P : never) : never

type HitLiteral<T, Value> = T extends Value
  ? T
  : T extends Primitive
    ? Plain<T> extends Value
      ? T
      : Value extends Plain<T>
        ? Value
        : T & Value
    : Value extends T
      ? Value
      : never

// A guard may hold for any object type; an object of an unrelated type is taken not to be of a class.
type HitType<T, U, Kind> = T extends U
  ? T
  : U extends T
    ? U
    : T extends Primitive
      ? U extends Primitive
        ? T & U
        : never
      : [U, Kind] extends [object, 'guard']
        ? T & U
        : never

export type AsObject<T> = unknown extends T ? object : T

/** The names of the fields that cannot match. */
type Failing<T, Each> = Each extends [infer Name extends PropertyKey, infer Rule]
  ? [Hit<FieldOf<T, Name>, Rule>] extends [never]
    ? Name
    : never
  : never

/** The fields that a match narrows, as pairs of name and type. */
type Narrowings<T, Each> = Each extends [infer Name extends PropertyKey, infer Rule]
  ? [FieldOf<T, Name>] extends [Hit<FieldOf<T, Name>, Rule>]
    ? never
    : Pair<Name, Hit<FieldOf<T, Name>, Rule>>
  : never

/** A member keeps its other fields, and its name if nothing is narrowed. */
type Refine<T, Each extends [PropertyKey, unknown]> = [Each] extends [never]
  ? T
  : T & { [Field in Each as Field[0]]: Field[1] }

/** Per field, the part of `T` that may miss in that field. */
type MissEach<T, Each> = Each extends [infer Name extends PropertyKey, infer Rule]
  ? [Miss<FieldOf<T, Name>, Rule>] extends [never]
    ? never
    : [FieldOf<T, Name>] extends [Miss<FieldOf<T, Name>, Rule>]
      ? T
      : Refine<T, Pair<Name, Miss<FieldOf<T, Name>, Rule>>>
  : never

type HitFields<T, Each> = T extends Primitive
  ? never
  : [Failing<T, Each>] extends [never]
    ? Refine<AsObject<T>, Narrowings<T, Each>>
    : never

type MissFields<T, Each> = T extends Primitive
  ? T
  : [Failing<T, Each>] extends [never]
    ? unknown extends T
      ? T
      : PrimitivesIn<T> | MissEach<T, Each>
    : T

type MissLiteral<T, Value> = T extends Primitive ? (Plain<T> extends Value ? never : T) : T

type MissObject<T> = T extends Primitive | AnyCallable
  ? T
  : unknown extends T
    ? T
    : PrimitivesIn<T> | (AnyCallable extends T ? T & AnyCallable : never)

type MissAll<T, Rules> = Rules extends [infer First, ...infer Others] ? MissAll<Miss<T, First>, Others> : T

export type Hit<T, Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal'
    ? HitLiteral<T, Operand>
    : Kind extends 'fields'
      ? HitFields<T, Operand>
      : Kind extends 'type' | 'guard'
        ? HitType<T, Operand, Kind>
        : Kind extends 'not'
          ? Miss<T, Operand>
          : Hit<T, Kind extends 'either' ? Operand[number & keyof Operand] : Operand>
  : Rule extends Anything
    ? T
    : AsObject<Exclude<T, Primitive | AnyCallable>>

export type Miss<T, Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal'
    ? MissLiteral<T, Operand>
    : Kind extends 'fields'
      ? MissFields<T, Operand>
      : Kind extends 'type' | 'guard'
        ? Exclude<T, Operand> | ([Operand] extends [object] ? PrimitivesIn<Extract<T, Operand>> : never)
        : Kind extends 'not'
          ? Hit<T, Operand>
          : Kind extends 'either'
            ? MissAll<T, Operand>
            : T
  : Rule extends Anything
    ? never
    : MissObject<T>
