/** A pattern is first read into a rule, once, so that testing each member of a union is cheap. */
import type { IsAny, IsSame, IsUnion } from '../../common/types'
import type { Primitive } from './pattern'

/**
 * A pair that the checker builds at once. It would keep `[A, B]`, or an object type, lazy, and visit it again
 * at every later row of the table.
 */
export type Pair<A, B> = [A, ...[B]]

export type Anything = 'any'
type NonNullObject = 'object'
export type Literal<Value> = Pair<'literal', Value>
type Typed<T> = Pair<'type', T>
type Guarded<T> = Pair<'guard', T>
/** `Each` is a union of pairs: a field's name and its rule. */
export type Fields<Each> = Pair<'fields', Each>
type Either<Rules> = Pair<'either', Rules>
type Neither<Rule> = Pair<'not', Rule>
/** Matches at most what `Rule` does, and is sure to match nothing. */
export type Perhaps<Rule> = Pair<'perhaps', Rule>

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- what `typeof` narrows to
export type AnyCallable = Function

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
export type Plain<P> = P extends string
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

type ReadFields<P, Name = keyof P> = Name extends keyof P ? Pair<Name, Read<P[Name]>> : never

type ReadOne<P> = P extends Primitive
  ? IsUnit<P> extends true
    ? Literal<Plain<P>>
    : Perhaps<Typed<P>>
  : P extends { readonly '~pattern': infer M }
    ? ReadMatcher<M>
    : P extends Required<P>
      ? string extends keyof P
        ? Perhaps<Typed<object>>
        : Fields<ReadFields<P>>
      : Perhaps<Typed<object>>

/** A pattern whose own type is a union, or wide, could be any of several at run time. */
export type Read<P> =
  IsAny<P> extends true ? Perhaps<Anything> : IsUnion<P> extends true ? Perhaps<ReadOne<P>> : ReadOne<P>
