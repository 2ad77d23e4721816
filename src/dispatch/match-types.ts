/**
 * What one pattern does to one type. `Hit` is the part of the type that may match and `Miss` the part that
 * may not. Both err on the large side, so a table is never taken to cover more than it does.
 */
import type { IsAny, IsSame, IsUnion } from '../common/types'
import type { FieldOf, Primitive } from './pattern-types'

// A pattern is first read into one of these rules, once, so that testing each union member is cheap.
export type Anything = ['any']
type Literal<Value> = ['literal', Value]
type Typed<T> = ['type', T]
type Guarded<T> = ['guard', T]
type NonNullObject = ['object']
export type Fields<Rules> = ['fields', Rules]
type Either<Rules> = ['either', Rules]
type Neither<Rule> = ['not', Rule]
/** Matches at most what `Rule` does, and is sure to match nothing. */
type Perhaps<Rule> = ['perhaps', Rule]

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- what `typeof` narrows to
type AnyCallable = Function

interface Kinds {
  string: Typed<string>
  number: Typed<number>
  bigint: Typed<bigint>
  boolean: Typed<boolean>
  symbol: Typed<symbol>
  undefined: Typed<undefined>
  function: Typed<AnyCallable>
  object: NonNullObject
}

/** An enum member as the plain literal that it is at run time. */
type Plain<P> = P extends string
  ? `${P}`
  : P extends number
    ? `${P}` extends `${infer N extends number}`
      ? N
      : P
    : P

/** Whether the type has exactly one value. */
export type IsUnit<P> = P extends PropertyKey
  ? Record<never, 0> extends Record<P, 0>
    ? false
    : true
  : P extends bigint
    ? IsUnit<`${P}`>
    : true

// Subclasses that add no member are all the same type to the checker, so such a class proves nothing.
type ReadClass<Class> = Class extends abstract new (...args: never) => infer Instance
  ? [object] extends [Instance]
    ? Perhaps<Typed<object>>
    : [Error] extends [Instance]
      ? IsSame<Class, ErrorConstructor> extends true
        ? Typed<Error>
        : Perhaps<Typed<Instance>>
      : Typed<Instance>
  : never

type ReadOptions<Patterns> = Patterns extends readonly unknown[]
  ? number extends Patterns['length']
    ? Perhaps<Read<Patterns[number]>>
    : Either<{ -readonly [I in keyof Patterns]: Read<Patterns[I]> }>
  : never

type ReadMatcher<M> = M extends ['any']
  ? Anything
  : M extends ['typeof', infer Name extends keyof Kinds]
    ? Kinds[Name]
    : M extends ['oneOf', infer Patterns]
      ? ReadOptions<Patterns>
      : M extends ['not', infer P]
        ? Neither<Read<P>>
        : M extends ['guard', infer Narrowed]
          ? Guarded<Narrowed>
          : M extends ['instanceOf', infer Class]
            ? ReadClass<Class>
            : Perhaps<Anything>

type ReadOne<P> = P extends Primitive
  ? IsUnit<P> extends true
    ? Literal<Plain<P>>
    : Perhaps<Typed<P>>
  : P extends { readonly '~pattern': infer M }
    ? ReadMatcher<M>
    : P extends Required<P>
      ? string extends keyof P
        ? Perhaps<Typed<object>>
        : Fields<{ -readonly [Name in keyof P]: Read<P[Name]> }>
      : Perhaps<Typed<object>>

/** A pattern whose own type is a union, or wide, could be any of several at run time. */
export type Read<P> =
  IsAny<P> extends true ? Perhaps<Anything> : IsUnion<P> extends true ? Perhaps<ReadOne<P>> : ReadOne<P>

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

/** Narrows one field. The member keeps its other fields, and its name if the field is unchanged. */
type Refine<T, Name extends PropertyKey, Field> = [Field] extends [never]
  ? never
  : [FieldOf<T, Name>] extends [Field]
    ? T
    : T & { [_ in Name]: Field }

type FailingFields<T, Rules> = {
  [Name in keyof Rules]: [Hit<FieldOf<T, Name>, Rules[Name]>] extends [never] ? Name : never
}[keyof Rules]

type NarrowedFields<T, Rules> = {
  [
    Name in keyof Rules as [FieldOf<T, Name>] extends [Hit<FieldOf<T, Name>, Rules[Name]>] ? never : Name
  ]: Hit<FieldOf<T, Name>, Rules[Name]>
}

type AsObject<T> = unknown extends T ? object : T

type HitFields<T, Rules> = T extends Primitive
  ? never
  : [FailingFields<T, Rules>] extends [never]
    ? [keyof NarrowedFields<T, Rules>] extends [never]
      ? AsObject<T>
      : AsObject<T> & { [Name in keyof NarrowedFields<T, Rules>]: NarrowedFields<T, Rules>[Name] }
    : never

type MissFields<T, Rules> = T extends Primitive
  ? T
  : unknown extends T
    ? T
    : [FailingFields<T, Rules>] extends [never]
      ? | PrimitivesIn<T>
        | { [Name in keyof Rules]: Refine<T, Name, Miss<FieldOf<T, Name>, Rules[Name]>> }[keyof Rules]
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

/** A type that only values sure to match can have. `Hit` and `Miss` cannot take 1 out of `number`; this can. */
export type Sure<Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal' | 'type' | 'guard'
    ? Operand
    : Kind extends 'fields'
      ? object & { readonly [Name in keyof Operand]: Sure<Operand[Name]> }
      : Kind extends 'either'
        ? Sure<Operand[number & keyof Operand]>
        : never
  : Rule extends Anything
    ? unknown
    : never

/** A type that every matching value has. Unlike `Hit`, it can narrow a type parameter. */
export type Implied<Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal' | 'type' | 'guard'
    ? Operand
    : Kind extends 'fields'
      ? {
          [Name in keyof Operand as undefined extends Implied<Operand[Name]> ? never : Name]: Implied<
            Operand[Name]
          >
        }
      : Kind extends 'either'
        ? Implied<Operand[number & keyof Operand]>
        : unknown
  : unknown

/** The literals inside `oneOf` and `not` that a `T` can never be: typing mistakes, as a rule. */
export type Stray<T, Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'literal'
    ? [HitLiteral<T, Operand>] extends [never]
      ? Operand
      : never
    : Kind extends 'fields'
      ? {
          [Name in keyof Operand]: Stray<FieldOf<AsObject<Exclude<T, Primitive>>, Name>, Operand[Name]>
        }[keyof Operand]
      : Kind extends 'either'
        ? Stray<T, Operand[number & keyof Operand]>
        : Kind extends 'not'
          ? Stray<T, Operand>
          : never
  : never
