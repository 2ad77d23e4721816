import type { Complain, IfGeneric, IsAny } from '../../common/types'
import type { AnyCallable, List, Primitive, Unbranded } from './basic'
import type { NotAClass } from './errors'
import type { FieldOf, KeysOf } from './field'
import type { Hinted, Narrowing } from './hint'
import type { ItemOf } from './list'
import type { Made } from './read'

/**
 * What `_`, `is.*`, `oneOf`, `not`, `allOf`, `arrayOf`, `instanceOf` and `when` give. Unlike `Pattern`, it says
 * what the pattern matches, so a pattern annotated with it still narrows and covers.
 * @example
 * const blank: Matcher<['oneOf', readonly ['', null]]> = oneOf('', null)
 */
export interface Matcher<Call, T = unknown> {
  // These fields exist only for the checker. `T` is inferred through the last two, from a `Pattern` or a row.
  readonly '~pattern': Call
  readonly '~for'?: (value: T) => void
  readonly '~sees'?: [T]
}

export type Wildcard = Matcher<['any']>
export type Kind<Name> = Matcher<['typeof', Name]>
export type InstanceOf<Class> = Matcher<['instanceOf', Class]>
export type OneOf<Patterns, T> = Matcher<['oneOf', Patterns], T>
export type AllOf<Patterns, T> = Matcher<['allOf', Patterns], T>
export type Not<P, T> = Matcher<['not', P], T>
export type Rest<P> = Matcher<['rest', P]>
type ArrayOf<P, T> = Matcher<['arrayOf', P], T> & Iterable<Rest<P>>
export type Guard<T, Narrowed> = Matcher<['guard', Narrowed], T>
export type Predicate<T> = Matcher<['when'], T>

type AnyMatcher = { readonly '~pattern': unknown }

type MatcherFor<T> = { readonly '~pattern': unknown; readonly '~for'?: (value: T) => void }

/** Whatever may be a pattern. What it means for a type is checked where the row is added. */
// A plain `string` would swallow the tags that an editor can offer beside it.
export type AnyPattern =
  | (string & {})
  | Exclude<Primitive, string>
  | AnyMatcher
  | readonly AnyPattern[]
  | { readonly [field: PropertyKey]: AnyPattern }

export type InheritedName = keyof typeof Object.prototype

/** Every object literal seems to have a `toString` and the like, which must pass for a pattern. */
export type Inherited<Name> = Name extends InheritedName ? AnyCallable : never

type FieldPatterns<T, Strict> = [T] extends [never]
  ? never
  : [KeysOf<T>] extends [never]
    ? { readonly [field: PropertyKey]: Inner<unknown, Strict> }
    : { readonly [Name in KeysOf<T>]?: Inner<FieldOf<T, Name>, Strict> | Inherited<Name> }

type ItemPatterns<T, Strict> = T extends List
  ? readonly Inner<ItemOf<T>, Strict>[]
  : never[] extends T
    ? readonly Inner<ItemOf<T>, Strict>[]
    : never

type Inner<T, Strict> = Strict extends true ? Pattern<T> : PatternFor<T>

/** The patterns that are written out as values. */
type Spelled<T, Strict> =
  | (unknown extends T
      ? Primitive | FieldPatterns<object, Strict> | ItemPatterns<T, Strict>
      : | Unbranded<Extract<T, Primitive>>
        | FieldPatterns<Exclude<T, Primitive>, Strict>
        | ItemPatterns<T, Strict>)
  | IfGeneric<T, AnyPattern>

/**
 * A pattern that can test a `T`.
 * @example
 * const blank = oneOf('', null) satisfies Pattern<string | null>
 */
export type Pattern<T> = MatcherFor<T> | Spelled<T, true>

/** A pattern in a row. Its predicates need take only what reaches them, which is checked with the row. */
export type PatternFor<T> = AnyMatcher | Spelled<T, false>

/** A plain function's `prototype` is `any`. */
export type CheckedClass<Class> = Class &
  Complain<[IsAny<Class>, IsAny<Made<Class>>] extends [false, true] ? NotAClass : never>

export type MakeArrayOf = <T, const P extends AnyPattern>(pattern: Hinted<P, ItemOf<T>>) => ArrayOf<P, T>

export type MakeAllOf = <T, const First extends AnyPattern, const Others extends readonly AnyPattern[]>(
  first: Hinted<First, T>,
  ...others: Others | Narrowing<T, First>
) => AllOf<readonly [First, ...Others], T>
