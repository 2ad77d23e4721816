/** From a pattern's type to its rule. */
import type { IsAny, IsSame, IsUnion } from '../../common/types'
import type { AnyCallable, IsUnit, List, Primitive } from './basic'
import type { TwoRests } from './errors'
import type { FieldOf, IsFixed, ObjectsIn } from './field'
import type { ItemOf } from './list'
import type * as Rule from './rule'

interface Kinds {
  string: Rule.Typed<string>
  number: Rule.Typed<number>
  bigint: Rule.Typed<bigint>
  boolean: Rule.Typed<boolean>
  symbol: Rule.Typed<symbol>
  undefined: Rule.Typed<undefined>
  function: Rule.Typed<AnyCallable>
  object: Rule.NonNullObject
}

/** Matches some values of `T`, but there is no telling which. */
type Some<T> = Rule.Perhaps<Rule.Typed<T>>

/** Instances of `Classes` are no instances of another class, unless that one extends theirs. */
type Strangers<Instance, Classes> = unknown extends Classes
  ? unknown
  : List | AnyCallable | Unrelated<Instance, Classes>
type Unrelated<Instance, Classes> = Classes extends unknown
  ? Instance extends Classes
    ? never
    : Classes
  : never

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- stands for the items of any array
type ArrayRule<Classes> = Rule.Class<readonly any[], unknown[], Strangers<List, Classes>>

type ClassRule<Instance, Made, Classes> = Rule.Class<
  Instance,
  [Instance] extends [Made] ? Made : Instance,
  Strangers<Instance, Classes>
>

/** A class with a private constructor has only its `prototype` to tell its instances by. */
export type Made<Class> = Class extends abstract new (...args: never) => infer Instance
  ? Instance
  : Prototype<Class>
type Prototype<Class> = Class extends { prototype: infer Instance } ? Instance : never

// Subclasses that add no member are all the same type to the checker, so such a class proves nothing.
type ReadClass<
  Class,
  Classes,
  Instance = IsAny<Prototype<Class>> extends true ? Made<Class> : Prototype<Class>,
> = [Class] extends [ArrayConstructor]
  ? ArrayRule<Classes>
  : [object] extends [Instance]
    ? Some<object>
    : IsUnion<Class> extends true
      ? Rule.Perhaps<ClassRule<Instance, Made<Class>, Classes>>
      : [Error, IsSame<Class, ErrorConstructor>] extends [Instance, false]
        ? Rule.Perhaps<ClassRule<Instance, Made<Class>, Classes>>
        : ClassRule<Instance, Made<Class>, Classes>

/** `Array.isArray` says `any[]`, and means any array. */
type ReadGuard<Narrowed, Classes> = [Narrowed] extends [(infer Item)[]]
  ? IsAny<Item> extends true
    ? ArrayRule<Classes>
    : Rule.Guarded<Narrowed>
  : Rule.Guarded<Narrowed>

type ReadEach<Patterns, Declared, Classes> = {
  -readonly [I in keyof Patterns]: Read<Patterns[I], Declared, Classes>
}

type ReadMatcher<Call, Accepted, Declared, Classes> = Call extends [infer Name, infer Operand]
  ? Name extends 'typeof'
    ? Kinds[Operand & keyof Kinds]
    : Name extends 'oneOf' | 'allOf'
      ? number extends Operand['length' & keyof Operand]
        ? Rule.Perhaps<
            Name extends 'oneOf' ? Read<Operand[number & keyof Operand], Declared, Classes> : Rule.Anything
          >
        : Name extends 'oneOf'
          ? Rule.Either<ReadEach<Operand, Declared, Classes>>
          : Rule.Both<ReadEach<Operand, Declared, Classes>>
      : Name extends 'not'
        ? Rule.Neither<Read<Operand, Declared, Classes>>
        : Name extends 'arrayOf'
          ? Rule.Items<[], Read<Operand, ItemOf<Declared>, Classes>, []>
          : Name extends 'guard'
            ? Rule.Asked<ReadGuard<Operand, Classes>, Accepted>
            : Name extends 'instanceOf'
              ? ReadClass<Operand, Classes>
              : Rule.Perhaps<Rule.Anything>
  : Call extends ['any']
    ? Rule.Anything
    : Call extends ['when']
      ? Rule.Asked<Rule.Perhaps<Rule.Anything>, Accepted>
      : Rule.Perhaps<Rule.Anything>

type AnyRest<P = unknown> = { readonly '~pattern': ['rest', P] }

/** What a spread leaves between the fixed items of an array pattern. */
type ReadRest<Item, Declared, Classes> = [Item] extends [never]
  ? Rule.NoRest
  : [Item] extends [AnyRest<infer P>]
    ? Read<P, Declared, Classes>
    : Rule.Perhaps<Rule.Anything>

type ReadItems<
  P extends List,
  Declared,
  Classes,
  Head extends List = [],
  Tail extends List = [],
> = P extends readonly [infer First, ...infer Others]
  ? ReadItems<Others, Declared, Classes, [...Head, Read<First, Declared, Classes>]>
  : P extends readonly [...infer Others, infer Last]
    ? ReadItems<Others, Declared, Classes, Head, [Read<Last, Declared, Classes>, ...Tail]>
    : IsUnion<Extract<P[number], AnyRest>> extends true
      ? Rule.Refused<TwoRests>
      : [P[number]] extends [AnyRest]
        ? Rule.Items<Head, ReadRest<P[number], Declared, Classes>, Tail>
        : Rule.Perhaps<Rule.Items<Head, Rule.Anything, Tail>>

/** A field that may be anything is left out: it must not make the checker look at a type parameter. */
type ReadFields<P, Declared, Classes, Name = keyof P> = Name extends keyof P
  ? Read<P[Name], FieldOf<Declared, Name>, Classes> extends infer Inner
    ? [Inner] extends [Rule.Anything]
      ? never
      : Rule.FieldRule<Name, Inner, Declared>
    : never
  : never

type ReadOne<P, Declared, Classes> = P extends Primitive
  ? IsUnit<P> extends true
    ? Rule.Literal<P>
    : Some<P>
  : P extends { readonly '~pattern': infer Call; readonly '~for'?: (value: infer Accepted) => void }
    ? ReadMatcher<Call, Accepted, Declared, Classes>
    : P extends List
      ? ReadItems<P, ItemOf<Declared>, Classes>
      : P extends AnyCallable
        ? Some<object>
        : IsFixed<P> extends true
          ? Rule.Fields<ReadFields<P, ObjectsIn<Declared>, Classes>>
          : Some<object>

/**
 * The rule of a pattern. One whose own type is a union, or wide, could be any of several at run time.
 *
 * By default a type is taken at its word, as in an `if`. An argument's type may say less than its value holds, so
 * to judge a call, pass what the table `Declared` in this place, and the `Classes` that it tests for.
 */
export type Read<P, Declared = never, Classes = unknown> =
  IsAny<P> extends true
    ? Rule.Perhaps<Rule.Anything>
    : unknown extends P
      ? Rule.Anything
      : IsUnion<P> extends true
        ? Rule.Perhaps<ReadOne<P, Declared, Classes>>
        : ReadOne<P, Declared, Classes>
