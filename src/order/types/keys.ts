import type { Complain, IfGeneric, IsAny, Unless } from '../../common/types'

/**
 * Which end of an order is best.
 * @example
 * const best = (direction: Direction, scores: number[]) => extremum(direction)(scores)
 * best('min', [3, 1, 2]) // => 1
 */
export type Direction = 'min' | 'max'

/**
 * The other direction.
 * @example
 * const direction: Opposite<'max'> = 'min'
 */
export type Opposite<D extends Direction> = { min: 'max'; max: 'min' }[D]

/**
 * What items can be ordered by. `null`, `undefined`, `NaN` and an invalid Date are missing keys.
 * @example
 * const priority = (task: { priority: number }): Key => task.priority || undefined
 */
export type Key = number | bigint | string | boolean | Date | null | undefined

/** The names of the properties of `Item` whose type is a `Kind`. */
type NameOf<Item, Kind> = keyof {
  [Name in keyof Item & PropertyKey as Item[Name] extends Kind ? Name : never]: 0
} &
  keyof Item

type Text = string | null | undefined
type Numeric = Exclude<Key, string>

/**
 * Where a key comes from: a property name, or a function of the item. Its keys are all strings or all numeric.
 * @example
 * const by: By<{ name: string }> = 'name'
 * extremum('max', by)([{ name: 'a' }, { name: 'b' }]) // => { name: 'b' }
 */
export type By<Item> =
  | NameOf<NonNullable<Item>, Text>
  | NameOf<NonNullable<Item>, Numeric>
  | IfGeneric<Item, keyof NonNullable<Item>>
  | ((item: Item) => Text)
  | ((item: Item) => Numeric)

/**
 * One rule of an order. In an array of rules, later ones break ties.
 * @example
 * const rules: Rule<{ score: number; name: string }>[] = [
 *   ['max', 'score'],
 *   ['min', 'name'],
 * ]
 */
export type Rule<Item> =
  | readonly [direction: Direction, by: By<Item>]
  | ([Item] extends [Text] | [Numeric] ? readonly [direction: Direction] : never)

/**
 * What is taken as a `by` before `Orderable` looks closer. `Item` is often not known yet: any name fits then,
 * and so does a function of any one item type, because a method's parameter is bivariant.
 */
export type AnyBy<Item> =
  keyof NonNullable<Item> | (unknown extends Item ? PropertyKey : never) | { by(item: Item): Key }['by']

export type AnyRules<Item> = readonly (readonly [direction: Direction, by?: AnyBy<Item>])[]

/** The `by` of each rule, with `undefined` for a rule that has none. */
export type SourcesOf<R> = R extends readonly [unknown, ...infer Rest extends unknown[]] ? Rest[0] : undefined

/** The key that `Source` gives for `Item`. */
type KeyOf<Item, Source> = Source extends undefined
  ? Item
  : Source extends (item: never) => infer Result
    ? Result
    : Item extends unknown
      ? Source extends keyof Item
        ? Item[Source]
        : undefined
      : never

type Needs<Source> = Source extends (item: infer Item) => unknown
  ? (item: Item) => void
  : Source extends PropertyKey
    ? (item: { readonly [Name in Source]?: Key } & {}) => void
    : (item: Key) => void

type NeededBy<Sources> = Needs<Sources> extends (item: infer Needed) => void ? Needed : never

/** Intersect `Item` with this: where `Item` is not known, it becomes the type that all of `Sources` can read. */
export type ItemFor<Item, Sources> = Unless<
  unknown extends Item ? true : never,
  NeededBy<unknown extends Item ? Sources : undefined>
>

type KeysMixStringsAndNumbers<Keys> = { 'keys must be all strings or all numeric': Keys }
type NotAKey<Found> = { 'a key must be a number, bigint, string, boolean or Date': Found }
type NoSuchProperty<Name> = { 'the items have no such property': Name }
type KeyFunctionTakes<Item> = { 'the key function cannot take these items; it takes': Item }

type KeyFault<Keys> =
  IsAny<Keys> extends true
    ? never
    : [Keys] extends [Key]
      ? [Keys] extends [Numeric]
        ? never
        : [Keys] extends [Text]
          ? never
          : KeysMixStringsAndNumbers<Keys>
      : NotAKey<Exclude<Keys, Key>>

type NamesOf<Item> = Item extends unknown ? keyof Item : never

type Fault<Item, Source> = Source extends (item: infer Taken) => infer Result
  ? [Item] extends [Taken]
    ? KeyFault<Result>
    : KeyFunctionTakes<Taken>
  : Source extends NamesOf<Item> | undefined
    ? KeyFault<KeyOf<Item, Source>>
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

/** Checks what can be known before the items are: the results of key functions, and more if `Item` is given. */
export type Usable<Item, Sources> = Orderable<
  unknown extends Item ? never : Item,
  unknown extends Item ? Extract<Sources, (item: never) => unknown> : Sources
>

export type ItemOf<Items> =
  IsAny<Items> extends true ? unknown : Items extends Iterable<infer Item> ? Item : never

/** Any iterable. The empty tuple makes the checker infer array literals as tuples. */
export type AnyItems = Iterable<unknown> | []

type CanBeMissing<K> = K extends string | bigint | boolean
  ? false
  : K extends number
    ? `${K}` extends `${infer Literal extends number}`
      ? number extends Literal
        ? true
        : false
      : true
    : true

/** For each source, whether it always gives a key. */
type AlwaysKeyed<Item, Source> = Source extends unknown
  ? true extends CanBeMissing<KeyOf<Item, Source>>
    ? false
    : true
  : never

/** `undefined`, unless `Items` is a non-empty tuple whose keys cannot be missing. */
export type OrNone<Items, Sources> = [Items] extends [
  readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown],
]
  ? false extends AlwaysKeyed<ItemOf<Items>, Sources>
    ? undefined
    : never
  : undefined
