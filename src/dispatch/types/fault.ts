/** What is wrong with a row. */
import type { Fits, IsUnit, List, Primitive } from './basic'
import type { SureEach } from './bound'
import type { HitBoxes } from './box'
import type { CoveredBy } from './entry'
import type { ImpossibleValue, PredicateMustTake, UnreachableRow } from './errors'
import type { Hit, Miss } from './narrow'
import type { RefusedValues } from './predicate'
import type { Literal } from './rule'

type SameKind<Value> = Value extends string ? string : Value extends number ? number : never

/**
 * The literals that their type can never be: typing mistakes, as a rule. An option of `oneOf` counts as one only
 * among tags of its own kind, so that `oneOf(null, undefined)` suits every type that has either.
 */
type Strays<Part> = Part extends [infer T, ['literal', infer Value], infer Optional]
  ? Value extends T
    ? never
    : [Hit<T, Literal<Value>>] extends [never]
      ? [Optional, Extract<T, SameKind<Value>>] extends [true, never]
        ? never
        : Value
      : never
  : never

type Malformed<Part> = Part extends [unknown, ['perhaps', unknown, infer Fault], unknown] ? Fault : never

type NonUnits<T> = T extends Primitive ? (IsUnit<T> extends true ? never : T) : T

/** What subtraction leaves although it matches, as 1 is left in `number`. */
type Leftovers<Part> = Part extends [infer T, infer Rule, unknown]
  ? Rule extends ['fields', unknown]
    ? never
    : Hit<Miss<NonUnits<T>, Rule>, Rule>
  : never

type SureBox<Entry> = Entry extends unknown ? [...SureEach<CoveredBy<Entry>>, ...unknown[]] : never

/** What a row is known to get nothing of. Earlier rows are only consulted where subtraction cannot tell. */
type Taken<Parts, Rows extends List> = [Leftovers<Parts>] extends [never] ? never : SureBox<Rows[number]>

/** `Parts` are those of the row's `Rules`, beside the declared types. */
export type RowFault<Open, Rows extends List, Shown, Rules, Parts> = [Malformed<Parts>] extends [never]
  ? [Strays<Parts>] extends [never]
    ? Fits<HitBoxes<Open, Rules>, Taken<Parts, Rows>> extends true
      ? UnreachableRow<Shown>
      : RefusedBy<RefusedValues<Open, Rules>>
    : ImpossibleValue<Strays<Parts>>
  : Malformed<Parts>

type RefusedBy<Values> = [Values] extends [never] ? never : PredicateMustTake<Values>
