/** A rule as a plain type, from below and from above. Unlike `Hit` and `Miss`, these can narrow a type parameter. */
import type { List, Plain } from './basic'
import type { Anything, NoRest } from './rule'

type Field = [name: PropertyKey, rule: unknown, ...unknown[]]

type SureFields<Each> = object & { readonly [F in Extract<Each, Field> as F[0]]: Sure<F[1]> }

export type SureEach<Rules> = Rules extends List ? { [I in keyof Rules]: Sure<Rules[I]> } : never

type SureAll<Rules> = Rules extends [infer First, ...infer Others] ? Sure<First> & SureAll<Others> : unknown

/** A type that only values sure to match can have. `Miss` cannot take 1 out of `number`; this remembers it. */
type Sure<Rule> = Rule extends [infer Kind, infer Operand, ...infer More]
  ? Kind extends 'literal' | 'type' | 'guard' | 'class'
    ? Plain<Operand>
    : Kind extends 'fields'
      ? SureFields<Operand>
      : Kind extends 'items'
        ? readonly [
            ...SureEach<Operand>,
            ...(More[0] extends NoRest ? [] : Sure<More[0]>[]),
            ...SureEach<More[1]>,
          ]
        : Kind extends 'either'
          ? Sure<Operand[number & keyof Operand]>
          : Kind extends 'all'
            ? SureAll<Operand>
            : Kind extends 'asked'
              ? Sure<Operand>
              : never
  : Rule extends Anything
    ? unknown
    : never

type ImpliedFields<Each> = Each[] extends unknown
  ? { [F in Extract<Each, Field> as undefined extends Implied<F[1]> ? never : F[0]]: Implied<F[1]> }
  : never

type ImpliedAll<Rules> = Rules extends [infer First, ...infer Others]
  ? Implied<First> & ImpliedAll<Others>
  : unknown

/** A type that every matching value has. */
type Implied<Rule> = Rule extends [infer Kind, infer Operand, ...infer More]
  ? Kind extends 'literal' | 'type' | 'guard'
    ? Operand
    : Kind extends 'class'
      ? More[0]
      : Kind extends 'fields'
        ? ImpliedFields<Operand>
        : Kind extends 'items'
          ? List
          : Kind extends 'either'
            ? Implied<Operand[number & keyof Operand]>
            : Kind extends 'all'
              ? ImpliedAll<Operand>
              : Kind extends 'asked' | 'perhaps'
                ? Implied<Operand>
                : unknown
  : unknown

type Without<T, Rule> = [Sure<Rule>] extends [never] ? T : Exclude<T, Sure<Rule>>

/** `HitBoxes` for generic code. */
export type BoundHit<Box, Rules> = {
  [I in keyof Box]: I extends keyof Rules
    ? Rules[I] extends ['not', infer Rule]
      ? Without<Box[I], Rule>
      : Box[I] & Implied<Rules[I]>
    : Box[I]
}

/** The indices of the columns that a row tests. */
type Tested<Rules> = { [I in keyof Rules]: Rules[I] extends Anything ? never : I }[number & keyof Rules]

/** `MissBoxes` for generic code. Only a row that tests one column takes anything away. */
export type BoundMiss<Box, Rules> = {
  [I in keyof Box]: [Tested<Rules>] extends [I] ? Without<Box[I], Rules[I & keyof Rules]> : Box[I]
}
