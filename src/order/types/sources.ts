/**
 * A source is what the checker keeps of a rule: its `by`, or `undefined` if it has none. With a `compare`, it is a
 * pair of that and the keys that `compare` takes. An order that was checked against a named item type keeps none.
 *
 * Without `strictNullChecks`, `undefined` extends everything, so each type here tests for it first.
 */
import type { Complain, IsAny, Unless } from '../../common/types'
import type { Comparing, FieldOf, Key, NamesOf, Numeric, Text } from './keys'

export type SourcesOf<Rule> = Rule extends readonly [unknown, infer By, Comparing<infer Keys>]
  ? [by: By, keys: Keys]
  : Rule extends readonly [unknown, Comparing<infer Keys>]
    ? [by: undefined, keys: Keys]
    : Rule extends readonly [unknown, ...infer Rest extends unknown[]]
      ? Rest[0]
      : undefined

/** The key that `Source` gives for `Item`. */
export type KeyOf<Item, Source> = Source extends undefined
  ? Item
  : Source extends (item: never) => infer Result
    ? Result
    : Source extends [infer By, unknown]
      ? KeyOf<Item, By>
      : FieldOf<Item, Source>

type Needs<Source, Keys = Key> = Source extends undefined
  ? (item: Keys) => void
  : Source extends (item: infer Item) => unknown
    ? (item: Item) => void
    : Source extends [infer By, infer Compared]
      ? Needs<By, Compared | null | undefined>
      : (item: { readonly [Name in Source & PropertyKey]?: Keys } & {}) => void

type NeededBy<Sources> = Needs<Sources> extends (item: infer Needed) => void ? Needed : never

/**
 * Intersected with `Item` in the type of a heap or a comparator: where `Item` is not known, it is the type that all
 * of `Sources` can read. Exported so that the declaration of a generic function can name it.
 * @example
 * const item: ItemFor<unknown, 'due'> = { due: 1 }
 */
export type ItemFor<Item, Sources> = Unless<
  unknown extends Item ? true : never,
  NeededBy<unknown extends Item ? Sources : undefined>
>

type KeysMixStringsAndNumbers<Keys> = { 'keys must be all strings or all numeric': Keys }
type NotAKey<Found> = { 'a key must be a number, bigint, string, boolean or Date, or have a compare': Found }
type NoSuchProperty<Name> = { 'the items have no such property': Name }
type KeyFunctionTakes<Item> = { 'the key function cannot take these items; it takes': Item }
type CompareCannotTake<Keys> = { 'compare cannot take these keys': Keys }

/** `Compared` holds the keys that the rule's `compare` takes, if it has one. */
type KeyFault<Keys, Compared> =
  IsAny<Keys> extends true
    ? never
    : Compared extends [infer Taken]
      ? [Keys] extends [Taken | null | undefined]
        ? never
        : CompareCannotTake<NonNullable<Keys>>
      : [Keys] extends [Key]
        ? [Keys] extends [Numeric]
          ? never
          : [Keys] extends [Text]
            ? never
            : KeysMixStringsAndNumbers<Keys>
        : NotAKey<Exclude<Keys, Key>>

type Fault<Item, Source, Compared = []> = Source extends NamesOf<Item> | undefined
  ? KeyFault<KeyOf<Item, Source>, Compared>
  : Source extends (item: infer Taken) => infer Result
    ? [Item] extends [Taken]
      ? KeyFault<Result, Compared>
      : KeyFunctionTakes<Taken>
    : Source extends [infer By, infer Keys]
      ? Fault<Item, By, [Keys]>
      : [Item] extends [never]
        ? never
        : NoSuchProperty<Source>

/** After a wrong `by`, the checker puts the whole constraint in its place, and has a better error of its own. */
type IsOpen<Item, Sources> = [keyof Item] extends [never]
  ? false
  : keyof Item | ((item: Item) => Key) extends Sources
    ? true
    : false

/** `unknown` if `Sources` give usable keys for `Item`, else a type that says what is wrong. */
export type Orderable<Item, Sources> = Complain<
  IsOpen<Item, Sources> extends true ? never : Fault<Item, Sources>
>

type KeyFunction = (item: never) => unknown

/** Checks what can be known before the items are: the results of key functions, and more if `Item` is given. */
export type Usable<Item, Sources> = Orderable<
  unknown extends Item ? never : Item,
  unknown extends Item ? Extract<Sources, KeyFunction | [KeyFunction, unknown]> : Sources
>

/** The options after a `by` that is inferred. `Keys` come from `compare`, or from `by` if that has no annotations. */
export type ComparingBy<Item, Source, Keys> = Comparing<Keys> & Usable<Item, [by: Source, keys: Keys]>

export type KeysBy<Item, Source> = NonNullable<KeyOf<Item, Source>>
