/**
 * Hints accept nothing. They are only the context of a pattern, from which an editor offers names and tags, and
 * a predicate takes its parameter's type. Each member of a union has its own, so that the tag in a pattern picks
 * the member for its other fields.
 */
import type { List, Primitive, Unbranded } from './basic'
import type { FieldOf } from './field'
import type { ItemOf } from './list'
import type { Hit } from './narrow'
import type { Read } from './read'

type Sees<T> = { readonly '~sees'?: [T] } | object

type FieldHints<T, Names extends PropertyKey> = { readonly [Name in Names]?: Hint<FieldOf<T, Name>> }

type ListHint<T> = readonly Hint<ItemOf<T>>[] & FieldHints<T, 'length' | (keyof T & `${number}`)>

interface Member<T> {
  hint: T extends Primitive
    ? Unbranded<T>
    : T extends List
      ? ListHint<T>
      : FieldHints<T, keyof T> & { readonly [other: string]: Sees<FieldOf<T, '~other'>> | undefined }
}

/** Through an interface, so that a member's hint is worked out once and not at every row. */
type EachMember<T> = T extends unknown ? Member<T> : never

/** The checker picks members by a field only if it has a literal type in one of them. */
type Picking<T> = Record<keyof Exclude<T, Primitive>, null>

export type Hint<T> = Sees<T> | EachMember<T>['hint'] | Picking<T>

/** `Hint<T>`, from which `T` is not inferred. */
type Apart<T> = [Hint<T>][T extends unknown ? 0 : 0]

/** `Hints` while `P` is being inferred, and nothing after, so that no error shows them. */
type Until<P, Hints> = [P] extends [never] ? Hints : never

export type Hinted<P, T> = P | Until<P, Apart<T>>

/** Hints for a list of arguments. No list is one. */
export type OptionHints<T> = Apart<T>[] & { length: -1 }

export type Narrowing<T, First> = OptionHints<Hit<T, Read<First>>>
