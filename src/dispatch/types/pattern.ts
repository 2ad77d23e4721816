import type { IfGeneric, IsAny } from '../../common/types'

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

// The `~pattern` and `~for` fields exist only for the checker. `~for` carries the type being tested into
// the arguments of `oneOf`, `not` and `when`, for completions and for a predicate's parameter.

// Aliases, not interfaces: a consumer's declarations can spell an alias out without our exporting it.
export type Wildcard = { readonly '~pattern': ['any'] }
export type Kind<Name> = { readonly '~pattern': ['typeof', Name] }
export type OneOf<Patterns, T> = { readonly '~pattern': ['oneOf', Patterns]; readonly '~for'?: Bivariant<T> }
export type Not<P, T> = { readonly '~pattern': ['not', P]; readonly '~for'?: Bivariant<T> }
export type InstanceOf<Class> = { readonly '~pattern': ['instanceOf', Class] }
export type Guard<T, Narrowed> = {
  readonly '~pattern': ['guard', Narrowed]
  readonly '~for'?: (value: T) => void
}
export type Predicate<T> = { readonly '~pattern': ['when']; readonly '~for'?: (value: T) => void }

type Bivariant<T> = { test(value: T): void }['test']

type Matcher<T> = { readonly '~pattern': unknown[]; readonly '~for'?: (value: T) => void }

/** Whatever may be a pattern. What it means for a type is checked where the row is added. */
// A plain `string` would swallow the tags that an editor can offer beside it.
export type AnyPattern =
  | (string & {})
  | Exclude<Primitive, string>
  | { readonly '~pattern': unknown[] }
  | { readonly [field: PropertyKey]: AnyPattern }

export type KeysOf<T> = T extends unknown ? keyof T : never

/** What reading `Name` from a `T` can give. As with `in`, a member that lacks the field is taken not to have it. */
export type FieldOf<T, Name extends PropertyKey> = T extends { readonly [_ in Name]: unknown }
  ? Known<T[Name & keyof T]>
  : Name extends keyof T
    ? Known<T[Name]> | undefined
    : [keyof T] extends [never]
      ? unknown
      : undefined

/** `any` would take both branches of every later test. */
export type Known<T> = IsAny<T> extends true ? unknown : T

type FieldPatterns<T> = [T] extends [never]
  ? never
  : [keyof T | KeysOf<T>] extends [never]
    ? { readonly [field: PropertyKey]: Pattern<unknown> }
    : { readonly [Name in KeysOf<T>]?: Pattern<FieldOf<T, Name>> }

/**
 * A pattern that can test a `T`.
 * @example
 * const blank = oneOf('', null) satisfies Pattern<string | null>
 */
export type Pattern<T> =
  | Matcher<T>
  | (unknown extends T
      ? Primitive | FieldPatterns<object>
      : Extract<T, Primitive> | FieldPatterns<Exclude<T, Primitive>>)
  | IfGeneric<T, AnyPattern>

/** Lets editors offer tags inside `oneOf`. No list of arguments is one, and `T` is not inferred from it. */
export type OptionHints<T> = [Pattern<T>][T extends unknown ? 0 : 0][] & { length: -1 }

export type Rest<P> = { readonly '~pattern': ['rest', P] }
export type ArrayOf<P> = { readonly '~pattern': ['arrayOf', P] } & Iterable<Rest<P>>
export type AllOf<Patterns> = { readonly '~pattern': ['allOf', Patterns] }

export type MakeArrayOf = <const P extends AnyPattern>(pattern: P) => ArrayOf<P>
export type MakeAllOf = <const Patterns extends readonly AnyPattern[]>(
  ...patterns: Patterns
) => AllOf<Patterns>
