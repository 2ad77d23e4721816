import type { Complain } from '../../common/types'
import type { Allowed, Remaining, RowFor, Suggestions } from './arguments'
import type { List } from './basic'
import type { BoxOf, ColumnOf } from './box'
import type { CaseHandlers, CasesLeave, CheckedCases } from './case-handlers'
import type { CasesEntry, TagKey, TagsIn } from './cases'
import type { GuardedEntry, ResultsIn, RowEntry } from './entry'
import type { MissingRows, OneValueOrSeveral, ReturnsMustComeFirst } from './errors'
import type { PatternFor } from './pattern'
import type { AsRow, CheckedRow, Step } from './step'

// With one value, a row is the pattern itself.
type PatternOrRow<Values extends List> = Values['length'] extends 1 ? PatternFor<Values[0]> : RowFor<Values>
type FormFor<Values extends List> = Values['length'] extends 1 ? 'pattern' : 'row'

type SuggestionsFor<Values extends List> = Values['length'] extends 1 ? never : Suggestions<Values>

type Outcome<Rows extends List, Returns extends List, Last> = Returns extends []
  ? ResultsIn<Rows> | Last
  : Returns[0]

/**
 * A `match` that is still being written. It has a table's methods, and its last call gives the result.
 * @example
 * const started: MatchBuilder<[number], [number], []> = match(Math.sign(-2))
 * started.on(-1, () => 'below').otherwise(() => 'not below') // => 'below'
 */
export interface MatchBuilder<
  in out Values extends List,
  in out Open,
  in out Rows extends List,
  in out Returns extends List = [],
> {
  /** Before the first row: checks every handler against `Result`, which is then the type of the whole. */
  readonly returns: Rows extends []
    ? <Result>() => MatchBuilder<Values, Open, [], [Result]>
    : ReturnsMustComeFirst

  /** Adds a row: the pattern for one value, or an array of patterns for several. */
  on<const Row extends PatternOrRow<Values>, Result extends Allowed<Returns>>(
    row: CheckedRow<Row, Step<Values, Open, Rows, Row, FormFor<Values>>, SuggestionsFor<Values>>,
    handler: (...values: Step<Values, Open, Rows, Row, FormFor<Values>>['received']) => Result,
  ): MatchBuilder<
    Values,
    Step<Values, Open, Rows, Row, FormFor<Values>>['left'],
    [...Rows, RowEntry<AsRow<Row, FormFor<Values>>, Result>],
    Returns
  >

  /** Adds a row that also needs `guard` to accept the narrowed values. It covers nothing. */
  on<const Row extends PatternOrRow<Values>, Result extends Allowed<Returns>>(
    row: CheckedRow<Row, Step<Values, Open, Rows, Row, FormFor<Values>>, SuggestionsFor<Values>>,
    guard: (...values: Step<Values, Open, Rows, Row, FormFor<Values>>['received']) => unknown,
    handler: (...values: Step<Values, Open, Rows, Row, FormFor<Values>>['received']) => Result,
  ): MatchBuilder<Values, Open, [...Rows, GuardedEntry<AsRow<Row, FormFor<Values>>, Result>], Returns>

  /** Adds one row for each string, number or boolean tag that the first value has in its field `key`. */
  cases<
    Key extends TagKey<ColumnOf<Open, '0'>>,
    Handlers extends CaseHandlers<Values, Open, Key, Allowed<Returns>>,
  >(
    key: Key,
    handlers: CheckedCases<Values, Open, Key, Allowed<Returns>, Handlers>,
  ): MatchBuilder<
    Values,
    CasesLeave<Open, Key, Handlers>,
    [...Rows, CasesEntry<Key, Handlers, TagsIn<Open, Key>>],
    Returns
  >

  /**
   * Gives the result. Fails to compile, naming the missing rows, unless every value is covered. A value
   * outside the types goes to `fallback`, or throws `NoMatchError`.
   */
  readonly exhaustive: [Open] extends [never]
    ? {
        (): Outcome<Rows, Returns, never>
        <Fallback extends Allowed<Returns> = never>(
          fallback?: (...values: unknown[]) => Fallback,
        ): Outcome<Rows, Returns, Fallback>
      }
    : MissingRows<Open>

  /** Gives the result, which is that of `handler` if no row matched. */
  otherwise<Result extends Allowed<Returns>>(
    handler: (...values: Remaining<Values, Open>) => Result,
  ): Outcome<Rows, Returns, Result>
}

export type StartMatch = <const Values extends [unknown, ...unknown[]]>(
  ...values: Values &
    Complain<Values extends [unknown, unknown, ...List] | [unknown] ? never : OneValueOrSeveral>
) => MatchBuilder<Values, BoxOf<Values>, []>
