/** What is wrong with a row or a table, as types that carry the offender and say what to do. */
import type { Sure } from './bound'
import type { BoxOf, ColumnOf, HitBoxes, List } from './box'
import type { AsObject, Hit, Miss } from './narrow'
import type { FieldOf, Primitive } from './pattern'
import type { IsUnit, Literal, Pair } from './rule'

export type MissingRows<Rows> = { 'add rows for these arguments, or end with otherwise': Rows }
type UnreachableRow<Row> = { 'earlier rows take every value that this row matches': Row }
type ImpossibleValue<Value> = { 'the argument can never be': Value }
export type UnreachableCases<Tags> = { 'no value that gets this far has these tags': Tags }

/** The innermost tests of a rule, each paired with the type that it is put to. */
type Leaves<T, Rule> = Rule extends [infer Kind, infer Operand]
  ? Kind extends 'fields'
    ? Operand extends [infer Name extends PropertyKey, infer Inner]
      ? Leaves<FieldOf<AsObject<Exclude<T, Primitive>>, Name>, Inner>
      : never
    : Kind extends 'either'
      ? Leaves<T, Operand[number & keyof Operand]>
      : Kind extends 'not'
        ? Leaves<T, Operand>
        : Pair<T, Rule>
  : never

type RowLeaves<Args extends List, Rules> = Rules extends List
  ? { [I in keyof Rules]: Leaves<ColumnOf<BoxOf<Args>, I>, Rules[I]> }[number]
  : never

/** The literals that their type can never be: typing mistakes, as a rule, even inside `oneOf` or `not`. */
type Strays<Leaf> = Leaf extends [infer T, ['literal', infer Value]]
  ? Value extends T
    ? never
    : [Hit<T, Literal<Value>>] extends [never]
      ? Value
      : never
  : never

type NonUnits<T> = T extends Primitive ? (IsUnit<T> extends true ? never : T) : T

/** What subtraction leaves although it matches, as 1 is left in `number`. */
type Leftovers<Leaf> = Leaf extends [infer T, infer Rule] ? Hit<Miss<NonUnits<T>, Rule>, Rule> : never

type SureBox<Row> = Row extends [infer Rules extends List, ...unknown[]]
  ? [...{ [I in keyof Rules]: Sure<Rules[I]> }, ...unknown[]]
  : never

/** What a row is known to get nothing of. Earlier rows are only consulted where subtraction cannot tell. */
type Taken<Args extends List, Rules, Rows extends List> = [Leftovers<RowLeaves<Args, Rules>>] extends [never]
  ? never
  : SureBox<Rows[number]>

export type RowFault<Args extends List, Open, Rows extends List, Row, Rules> = [
  Strays<RowLeaves<Args, Rules>>,
] extends [never]
  ? [HitBoxes<Open, Rules>] extends [Taken<Args, Rules, Rows>]
    ? UnreachableRow<Row>
    : never
  : ImpossibleValue<Strays<RowLeaves<Args, Rules>>>
