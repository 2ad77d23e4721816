/** The types of `cases`. Nothing here looks at every member once per tag, so the cost is linear in the tags. */
import type { IsUnion } from '../../common/types'
import type { List } from './box'
import type { Hit } from './narrow'
import type { FieldOf, KeysOf, Primitive } from './pattern'
import type { Anything, Fields, Literal, Pair, Perhaps } from './rule'

type TagsOf<T, Key extends PropertyKey> = `${Extract<FieldOf<Exclude<T, Primitive>, Key>, string>}`

/** The fields that every object in `T` declares, and that can hold a string. */
export type TagKey<T, Key = keyof Exclude<T, Primitive>> = Key extends PropertyKey
  ? [TagsOf<T, Key>] extends [never]
    ? never
    : Key
  : never

type TagRule<Key, Tags> = Fields<Pair<Key, Literal<Tags>>>

type ByTag<T, Key extends PropertyKey> = { [Member in T as TagsOf<Member, Key>]: Member }

type Tagged<T, Key extends PropertyKey, Tag extends string> =
  ByTag<T, Key> extends Record<Tag, infer Members>
    ? Hit<Members, TagRule<Key, Tag>>
    : Hit<T, TagRule<Key, Tag>>

export type CaseHandlers<First, Others extends List, Key extends PropertyKey> = {
  readonly [Tag in TagsOf<First, Key>]?: (first: Tagged<First, Key, Tag>, ...others: Others) => unknown
}

type TagOf<Name> = `${Name & (string | number)}`

/** The tags that are sure to have a handler. */
type Handled<Handlers, Name = keyof Handlers> = Name extends keyof Handlers
  ? undefined extends Handlers[Name]
    ? never
    : TagOf<Name>
  : never

export type CaseRules<Key, Handlers> = true extends IsUnion<Key> | IsUnion<Handlers>
  ? [Perhaps<Anything>]
  : [TagRule<Key, Handled<Handlers>>]

/** A union of `[tag, result]`. */
export type CaseResults<Handlers, Name = KeysOf<Handlers>> = Handlers extends unknown
  ? Name extends keyof Handlers
    ? Pair<TagOf<Name>, NonNullable<Handlers[Name]> extends (...args: never) => infer Result ? Result : never>
    : never
  : never

export type ExtraTags<First, Key extends PropertyKey, Handlers> = Exclude<
  TagOf<KeysOf<Handlers>>,
  TagsOf<First, Key>
>
