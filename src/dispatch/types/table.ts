import type { Allowed, Remaining, RowFor, Suggestions } from './arguments'
import type { List, Pair } from './basic'
import type { ColumnOf } from './box'
import type { CaseHandlers, CasesLeave, CheckedCases } from './case-handlers'
import type { CasesEntry, TagKey, TagsIn } from './cases'
import type { GuardedEntry, RowEntry, Shortened } from './entry'
import type { MissingRows, ReturnsMustComeFirst } from './errors'
import type { DispatchResult } from './result'
import type { CheckedRow, Step } from './step'

/**
 * A finished table: a plain function whose result type comes from the rows that its arguments can reach.
 * @example
 * const flip = dispatch<[boolean]>()
 *   .on([true], () => 'off' as const)
 *   .otherwise(() => 'on' as const)
 * const next: 'off' = flip(true)
 */
export type DispatchTable<Args extends List, Rows extends List, Fallback = never> = <
  const Given extends Args,
>(
  ...args: Given
) => (Rows extends [[readonly [], infer Only]] ? Only : DispatchResult<Given, Args, Rows>) | Fallback

type Finished<
  Args extends List,
  Rows extends List,
  Returns extends List,
  Fallback = never,
> = Returns extends [] ? DispatchTable<Args, Shortened<Rows>, Fallback> : (...args: Args) => Returns[0]

/**
 * A table that is still being written. `Open` holds the arguments that no row has taken yet. Builders are
 * immutable, so one can be extended in several ways.
 * @example
 * const base = dispatch<[number]>().on([0], () => 'zero')
 * base.otherwise(() => 'many')(1) // => 'many'
 * base.otherwise(String)(1) // => '1'
 */
export interface DispatchBuilder<Args extends List, Open, Rows extends List, Returns extends List = []> {
  /** Before the first row: checks every handler against `Result`, and makes the table a plain function. */
  readonly returns: Rows extends []
    ? <Result>() => DispatchBuilder<Args, Open, [], [Result]>
    : ReturnsMustComeFirst

  /** Adds a row: one pattern per argument. Arguments past its end are passed on untested. */
  on<const Row extends RowFor<Args>, Result extends Allowed<Returns>>(
    row: CheckedRow<Row, Step<Args, Open, Rows, Row>, Suggestions<Args>>,
    handler: (...args: Step<Args, Open, Rows, Row>['received']) => Result,
  ): DispatchBuilder<Args, Step<Args, Open, Rows, Row>['left'], [...Rows, RowEntry<Row, Result>], Returns>

  /** Adds a row that also needs `guard` to accept the narrowed arguments. It covers nothing. */
  on<const Row extends RowFor<Args>, Result extends Allowed<Returns>>(
    row: CheckedRow<Row, Step<Args, Open, Rows, Row>, Suggestions<Args>>,
    guard: (...args: Step<Args, Open, Rows, Row>['received']) => unknown,
    handler: (...args: Step<Args, Open, Rows, Row>['received']) => Result,
  ): DispatchBuilder<Args, Open, [...Rows, GuardedEntry<Row, Result>], Returns>

  /** Adds one row for each string, number or boolean tag that the first argument has in its field `key`. */
  cases<
    Key extends TagKey<ColumnOf<Open, '0'>>,
    Handlers extends CaseHandlers<Args, Open, Key, Allowed<Returns>>,
  >(
    key: Key,
    handlers: CheckedCases<Args, Open, Key, Allowed<Returns>, Handlers>,
  ): DispatchBuilder<
    Args,
    CasesLeave<Open, Key, Handlers>,
    [...Rows, CasesEntry<Key, Handlers, TagsIn<Open, Key>>],
    Returns
  >

  /**
   * Ends the table. Fails to compile, naming the missing rows, unless every value is covered. A value
   * outside the types goes to `fallback`, or throws `NoMatchError`.
   */
  readonly exhaustive: [Open] extends [never]
    ? {
        (): Finished<Args, Rows, Returns>
        <Fallback extends Allowed<Returns> = never>(
          fallback?: (...args: unknown[]) => Fallback,
        ): Finished<Args, Rows, Returns, Fallback>
      }
    : MissingRows<Open>

  /** Ends the table with a handler for everything that no row matched. */
  otherwise<Result extends Allowed<Returns>>(
    handler: (...args: Remaining<Args, Open>) => Result,
  ): Finished<Args, [Open] extends [never] ? Rows : [...Rows, Pair<readonly [], Result>], Returns>
}
