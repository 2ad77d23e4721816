import type { IsAny, IsUnion } from '../../common/types'
import type { ItemOf, OrNone } from './items'
import type { Direction } from './keys'

type Sign = -1 | 0 | 1
type Flip<S> = S extends 1 ? -1 : S extends -1 ? 1 : 0

type CompareDigit<A extends string, B extends string> = A extends B
  ? 0
  : '0123456789' extends `${string}${A}${string}${B}${string}`
    ? -1
    : 1

/** Compares digits from the left, as for the parts after a decimal point. */
type CompareFractions<A, B> = A extends `${infer X}${infer RestA}`
  ? B extends `${infer Y}${infer RestB}`
    ? X extends Y
      ? CompareFractions<RestA, RestB>
      : CompareDigit<X, Y>
    : 1
  : B extends ''
    ? 0
    : -1

type CompareLengths<A, B> = A extends `${string}${infer RestA}`
  ? B extends `${string}${infer RestB}`
    ? CompareLengths<RestA, RestB>
    : 1
  : B extends ''
    ? 0
    : -1

type WholePart<N> = N extends `${infer Whole}.${string}` ? Whole : N
type Digits<N> = N extends `${infer Whole}.${infer Fraction}` ? `${Whole}${Fraction}` : N

type CompareUnsigned<A, B> =
  CompareLengths<WholePart<A>, WholePart<B>> extends infer Longer extends -1 | 1
    ? Longer
    : CompareFractions<Digits<A>, Digits<B>>

/** Compares two numerals as text, since ts-toolbelt's arithmetic stops at ±100 and has no fractions. */
type CompareNumerals<A, B> = A extends `-${infer X}`
  ? B extends `-${infer Y}`
    ? Flip<CompareUnsigned<X, Y>>
    : -1
  : B extends `-${string}`
    ? 1
    : CompareUnsigned<A, B>

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

/** The plain decimal text of one number or bigint literal; `never` for anything else. */
type Numeral<N> = [N] extends [number | bigint]
  ? IsUnion<N> extends true
    ? never
    : `${N}` extends `${string}${'e' | 'I'}${string}`
      ? never
      : `${N}` extends `${Digit | '-'}${string}`
        ? `${N}`
        : never
  : never

/** Past this many items the result widens to their union. */
type MaxComputedItems = 500

/** The best of `Items` in a one-element tuple, or `false` where the checker cannot know. */
type Best<
  Wins extends Sign,
  Items,
  Found extends unknown[],
  Seen extends 0[] = [],
> = Items extends readonly []
  ? Found
  : Seen['length'] extends MaxComputedItems
    ? false
    : Items extends readonly [infer Item, ...infer Rest]
      ? IsAny<Item> extends true
        ? false
        : [Item] extends [null | undefined]
          ? Best<Wins, Rest, Found, [...Seen, 0]>
          : [Numeral<Item>] extends [never]
            ? false
            : Found extends [undefined]
              ? Best<Wins, Rest, [Item], [...Seen, 0]>
              : CompareNumerals<Numeral<Item>, Numeral<Found[0]>> extends Wins
                ? Best<Wins, Rest, [Item], [...Seen, 0]>
                : Best<Wins, Rest, Found, [...Seen, 0]>
      : false

type Computed<Result, Items> = Result extends [infer Found]
  ? Found
  : NonNullable<ItemOf<Items>> | OrNone<Items, undefined>

/**
 * The least or greatest of a tuple of number or bigint literals, computed by the checker. Where it cannot
 * know, this is the union of the items, with `undefined` if there may be no answer.
 * @example
 * const largest: Extremum<'max', [3, 700, -2.5]> = 700
 */
export type Extremum<D extends Direction, Items extends Iterable<unknown>> = Items extends readonly [
  unknown?,
  ...unknown[],
]
  ? number extends Items['length']
    ? Computed<false, Items>
    : Computed<
        | ('max' extends D ? Best<1, Items, [undefined]> : never)
        | ('min' extends D ? Best<-1, Items, [undefined]> : never),
        Items
      >
  : Computed<false, Items>
