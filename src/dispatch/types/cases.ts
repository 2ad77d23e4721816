/** The types of `cases`. Nothing here looks at every member once per tag, so the cost is linear in the tags. */
import type { IsUnion } from '../../common/types'
import type { IsUnit, Primitive, Unbranded } from './basic'
import type { ColumnOf, Unsure } from './box'
import type { GuardedEntry } from './entry'
import type { FieldOf, KeysOf, ObjectsIn } from './field'
import type { Hit } from './narrow'
import type { FieldRule, Fields, Literal } from './rule'

/** The keys of the handlers that can take these values. */
export type NamesOf<Value> = unknown extends Value
  ? string
  : `${Extract<Unbranded<Value>, string | number | boolean>}`

type TagsOf<T, Key extends PropertyKey> = NamesOf<FieldOf<Exclude<T, Primitive>, Key>>

/** The fields that every object in `T` declares, and that can hold a tag. */
export type TagKey<T, Key = keyof Exclude<T, Primitive>> = Key extends PropertyKey
  ? [TagsOf<T, Key>] extends [never]
    ? never
    : Key
  : never

/** The values that a handler's key matches: itself, and the number or boolean that it spells. */
type Spells<Name> =
  | Name
  | (Name extends `${infer Value extends number | boolean}` ? (number extends Value ? never : Value) : never)

type TagRule<Key, Values, Declared = never> = Fields<FieldRule<Key, Literal<Values>, Declared>>

type ByTag<T, Key extends PropertyKey> = { [Member in T as TagsOf<Member, Key>]: Member }

/** The members that can have the tag. Under a wide tag, which any member may share, all are tried. */
type Tagged<T, Key extends PropertyKey, Tag extends string> =
  IsUnit<Tag> extends true
    ? Hit<ByTag<T, Key> extends Record<Tag, infer Members> ? Members : T, TagRule<Key, Spells<Tag>>>
    : Hit<
        T,
        TagRule<
          Key,
          Tag | (`${number}` extends Tag ? number : never) | (string extends Tag ? boolean : never)
        >
      >

/** The part of each box that has the tag. */
export type TaggedBoxes<Box, Key extends PropertyKey, Tag extends string> = Box extends [
  infer First,
  ...infer Others,
]
  ? [Tagged<First, Key, Tag>] extends [never]
    ? never
    : [Tagged<First, Key, Tag>, ...Others]
  : Box

export type TagsIn<Boxes, Key extends PropertyKey> = TagsOf<ColumnOf<Boxes, '0'>, Key>

type NameOf<Key> = `${Key & (string | number)}`

/** The tags that are sure to have a `Value`. An index signature or an optional field promises none. */
type Present<Cases, Value> = NameOf<
  keyof {
    [
      Key in keyof Cases as Cases extends Record<Key, Value>
        ? IsUnit<Key> extends true
          ? Key
          : never
        : never
    ]: 0
  }
>

/** The rules by which `Cases`, whose fields are handlers or their results, cover the tags. */
export type TagRules<Key, Cases, Value, Declared = never> = true extends IsUnion<Key> | IsUnion<Cases>
  ? Unsure
  : [TagRule<Key, Spells<Present<Cases, Value>>, ObjectsIn<ColumnOf<Declared, '0'>>>]

type Results<Handlers, Tags> = Handlers extends unknown
  ? {
      -readonly [Key in keyof Handlers as NameOf<Key> & Tags extends never ? never : Key]: NonNullable<
        Handlers[Key]
      > extends (...args: never) => infer Result
        ? Result
        : never
    }
  : never

export type CasesEntry<Key, Handlers, Tags> = true extends IsUnion<Key> | IsUnion<Handlers>
  ? GuardedEntry<readonly [], ValuesOf<Results<Handlers, Tags>>>
  : [Key, ...[Results<Handlers, Tags>]]

type ValuesOf<T> = T extends unknown ? Required<T>[keyof T] : never

type UnitsIn<Name> = Name extends unknown ? (IsUnit<Name> extends true ? Name : never) : never

/** The handlers that no value can reach. A class instance may have any other members. */
export type ExtraTags<Handlers, Tags> = [Handlers] extends [Record<string, unknown>]
  ? Exclude<UnitsIn<NameOf<KeysOf<Handlers>>>, Tags>
  : never
