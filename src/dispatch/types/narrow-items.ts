/** `Hit` and `Miss` for an array pattern, which takes items off the list one at a time. */
import type { Known, List, Primitive } from './basic'
import type { ByFirst, ByLast, EmptyIn, ItemOf, PlainList, Restore } from './list'
import type { Hit, Miss } from './narrow'
import type { Anything, NoRest } from './rule'

/** A rest is not followed item by item through a tuple that has this index. The type widens. */
type TooLong = '12'

/** The list with the item put back at its `End`. */
type Join<Item, Others, End> = Others extends List
  ? End extends 'first'
    ? [Item, ...Others]
    : [...Others, Item]
  : never

/** Whether no `T` matches. `_` is settled first, since `T` may be a type parameter. */
type Fails<T, Rule> = Rule extends Anything ? false : [Hit<T, Rule>] extends [never] ? true : false

type HitItem<Ways, End, Rule, Head, Rest, Tail> = Ways extends [infer Item, infer Others]
  ? Fails<Item, Rule> extends true
    ? never
    : Join<Hit<Item, Rule>, HitItems<Others, Head, Rest, Tail>, End>
  : never

type MissItem<Ways, End, Rule, Head, Rest, Tail> = Ways extends [infer Item, infer Others]
  ? [HitItem<Ways, End, Rule, Head, Rest, Tail>] extends [never]
    ? Join<Item, Others, End>
    : [Miss<Item, Rule>] extends [never]
      ? Join<Item, MissItems<Others, Head, Rest, Tail>, End>
      : [Item] extends [Miss<Item, Rule>]
        ? Join<Item, Others, End>
        : | Join<Miss<Item, Rule>, Others, End>
          | Join<Hit<Item, Rule>, MissItems<Others, Head, Rest, Tail>, End>
  : never

type NonEmpty<T> =
  ByFirst<T> extends infer Ways
    ? Ways extends [infer Item, infer Others]
      ? Join<Item, Others, 'first'>
      : never
    : never

type HitEvery<T, Rule> = T extends List
  ? [Miss<ItemOf<T>, Rule>] extends [never]
    ? T
    : TooLong extends keyof T
      ? { [I in keyof T]: Hit<Known<T[I]>, Rule> }
      : '0' extends keyof T
        ? HitItems<T, [Rule], Rule, []> | EmptyIn<T>
        : [] extends T
          ? Fails<ItemOf<T>, Rule> extends true
            ? []
            : Hit<ItemOf<T>, Rule>[]
          : HitItems<T, [], Rule, [Rule]>
  : never

/** A list that misses has an item that does, but no type can say which. */
type MissEvery<T, Rule> = T extends List
  ? [Miss<ItemOf<T>, Rule>] extends [never]
    ? never
    : TooLong extends keyof T
      ? T
      : '0' extends keyof T
        ? MissItem<ByFirst<T>, 'first', Rule, [], Rule, []>
        : [] extends T
          ? NonEmpty<T>
          : MissItem<ByLast<T>, 'last', Rule, [], Rule, []>
  : never

type HitItems<T, Head, Rest, Tail> = Head extends [infer Rule, ...infer Later]
  ? HitItem<ByFirst<T>, 'first', Rule, Later, Rest, Tail>
  : Tail extends [...infer Earlier, infer Rule]
    ? HitItem<ByLast<T>, 'last', Rule, [], Rest, Earlier>
    : Rest extends NoRest
      ? EmptyIn<T>
      : HitEvery<T, Rest>

type MissItems<T, Head, Rest, Tail> = Head extends [infer Rule, ...infer Later]
  ? EmptyIn<T> | MissItem<ByFirst<T>, 'first', Rule, Later, Rest, Tail>
  : Tail extends [...infer Earlier, infer Rule]
    ? EmptyIn<T> | MissItem<ByLast<T>, 'last', Rule, [], Rest, Earlier>
    : Rest extends NoRest
      ? NonEmpty<T>
      : MissEvery<T, Rest>

export type HitArrays<T, Head, Rest, Tail> = T extends List
  ? Restore<T, HitItems<PlainList<T>, Head, Rest, Tail>>
  : T extends Primitive
    ? never
    : never[] extends T
      ? HitItems<ItemOf<T>[], Head, Rest, Tail>
      : never

export type MissArrays<T, Head, Rest, Tail> = T extends List
  ? [HitItems<PlainList<T>, Head, Rest, Tail>] extends [never]
    ? T
    : Restore<T, MissItems<PlainList<T>, Head, Rest, Tail>>
  : T
