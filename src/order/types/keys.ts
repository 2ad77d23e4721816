import type { IfGeneric } from '../../common/types'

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

export type Text = string | null | undefined
export type Numeric = Exclude<Key, string>

/** The names of the properties of any member of `Item`. */
export type NamesOf<Item> = Item extends unknown ? keyof Item : never

type Position<Name> = Name extends `${infer Index extends number}` ? Index : never

/** The positions of a tuple, as numbers. */
type PositionsOf<Item> = Item extends readonly unknown[] ? Position<keyof Item> : never

/** The type of a property, with `undefined` for each member of `Item` that lacks it. */
export type FieldOf<Item, Name> = Item extends unknown
  ? Name extends keyof Item
    ? Item[Name]
    : undefined
  : never

/** Those of `Names` whose type is a `Kind`. Each is judged alone, so one of a generic type holds up no other. */
type NameOf<Item, Names, Kind> = Names extends unknown
  ? [FieldOf<Item, Names>] extends [Kind]
    ? Names
    : never
  : never

/** Those of `Names` whose keys can be ordered. A tuple's positions are judged apart, as `number` would absorb them. */
type KeyNames<Item, Names> =
  | NameOf<Item, Names, Text>
  | NameOf<Item, Names, Numeric>
  | NameOf<Item, PositionsOf<Item>, Text>
  | NameOf<Item, PositionsOf<Item>, Numeric>

/**
 * Where a key comes from: a property name, or a function of the item. Its keys are all strings or all numeric.
 * @example
 * const by: By<{ name: string }> = 'name'
 * extremum('max', by)([{ name: 'a' }, { name: 'b' }]) // => { name: 'b' }
 */
export type By<Item> =
  | (KeyNames<NonNullable<Item>, keyof NonNullable<Item>> & keyof NonNullable<Item>)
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
 * Every `by` for an `Item` that was named, after which the checker infers nothing else. In a union, a property that
 * only some members have will do.
 */
export type ByFor<Item> = NoInfer<By<Item>> | NoInfer<KeyNames<NonNullable<Item>, NamesOf<NonNullable<Item>>>>

/**
 * A comparison for keys of any type. It never sees a missing key.
 * @example
 * const natural: Comparing<string> = { compare: new Intl.Collator('en', { numeric: true }).compare }
 * sorted('min', natural)(['a10', 'a9']) // => ['a9', 'a10']
 */
export interface Comparing<Keys> {
  /** Negative if `a` is less than `b`, positive if it is greater, as for `sort`. */
  readonly compare: (this: void, a: Keys, b: Keys) => number
}

type FieldCompared<Item, Names, Options> = Names extends unknown
  ? [by: Names, options: Comparing<NonNullable<FieldOf<Item, Names>>> & Options]
  : never

/** Each name of an `Item` that was named, with a `compare` for its keys. */
export type NameCompared<Item, Options = unknown> = FieldCompared<
  NonNullable<Item>,
  NamesOf<NonNullable<Item>>,
  Options
>

/** With nothing inferred, a function's keys can be matched to `compare` only by their kind. */
export type FunctionCompared<
  Item,
  Options = unknown,
  Kind = string | number | bigint | boolean | object,
> = Kind extends unknown
  ? [
      by: (item: NoInfer<Item>) => Kind | null | undefined,
      options: { compare(a: Kind, b: Kind): number } & Options,
    ]
  : never

/** What can follow the direction, if there is a `compare` and `Item` was named. */
export type ComparedArguments<Item, Options = unknown> =
  | [options: Comparing<NonNullable<Item>> & Options]
  | NameCompared<Item, Options>
  | FunctionCompared<Item, Options>

/**
 * A rule with a `compare`.
 * @example
 * const { compare } = new Intl.Collator('sv')
 * const rules: ComparedRule<{ name: string }>[] = [['min', 'name', { compare }]]
 */
export type ComparedRule<Item> = readonly [direction: Direction, ...ComparedArguments<Item>]

/** Every list of rules for an `Item` that was named. */
export type RulesFor<Item> = readonly NoInfer<
  Rule<Item> | readonly [direction: Direction, by: ByFor<Item>] | ComparedRule<Item>
>[]

/**
 * What is taken as a `by` before `Orderable` looks closer. `Item` is often not known yet: any name fits then,
 * and so does a function of any one item type, because a method's parameter is bivariant.
 */
export type AnyBy<Item, Keys = Key> =
  | keyof NonNullable<Item>
  | NamesOf<NonNullable<Item>>
  | (unknown extends Item ? PropertyKey : never)
  | { by(item: Item): Keys }['by']

export type AnyRules<Item> = readonly (
  | readonly [direction: Direction, by?: AnyBy<Item>]
  | readonly [direction: Direction, options: Comparing<never>]
  | readonly [direction: Direction, by: AnyBy<Item, unknown> | undefined, options: Comparing<never>]
)[]
