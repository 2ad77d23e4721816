import type { Tail } from 'ts-toolbelt/out/List/Tail.js'
import type { Complain, Unless, Within } from '../../common/types'
import type { Implied } from './bound'
import type { BoxOf, ColumnOf, HitBoxes, List, MissBoxes, ReadRow } from './box'
import type { CaseHandlers, CaseResults, CaseRules, ExtraTags, TagKey } from './cases'
import type { MissingRows, RowFault, UnreachableCases } from './fault'
import type { Pattern } from './pattern'
import type { ResultFor, ResultsIn } from './result'
import type { Pair } from './rule'

type RowFor<Args extends List> = { readonly [I in keyof Args]?: Pattern<Args[I]> }

/** Lets editors offer field names inside a row. No row is one. */
type Hints<Args extends List> = { readonly [I in keyof Args & `${number}`]?: Pattern<Args[I]> } & {
  length: -1
}

/** What a handler of `Boxes` receives. The bound keeps each argument usable where `Args` is generic. */
type Narrowed<Args extends List, Boxes, Rules = []> = {
  [I in keyof Args]: Within<ColumnOf<Boxes, I>, I extends keyof Rules ? Args[I] & Implied<Rules[I]> : Args[I]>
}

type Handler<Args extends List, Boxes, Rules, Result> = (...args: Narrowed<Args, Boxes, Rules>) => Result

type CasesEntry<Key, Handlers> = [
  CaseRules<Key, Handlers>,
  ...[CaseResults<Handlers>[1], Key, CaseResults<Handlers>],
]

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
) => Within<ResultFor<Given, Args, Rows>, ResultsIn<Rows>> | Fallback

/**
 * A table that is still being written. `Open` holds the arguments that no row has taken yet. Builders are
 * immutable, so one can be extended in several ways.
 * @example
 * const base = dispatch<[number]>().on([0], () => 'zero')
 * base.otherwise(() => 'many')(1) // => 'many'
 * base.otherwise(String)(1) // => '1'
 */
export interface DispatchBuilder<Args extends List, Open, Rows extends List> {
  /** Adds a row: one pattern per argument. Arguments past its end are passed on untested. */
  on<const Row extends RowFor<Args>, Result>(
    row: (Row & Complain<RowFault<Args, Open, Rows, Row, ReadRow<Row>>>) | Hints<Args>,
    handler: Handler<Args, HitBoxes<Open, ReadRow<Row>>, ReadRow<Row>, Result>,
  ): DispatchBuilder<Args, MissBoxes<Open, ReadRow<Row>>, [...Rows, Pair<ReadRow<Row>, Result>]>

  /** Adds one row for each string tag that the first argument has in its field `key`. */
  cases<
    Key extends TagKey<ColumnOf<Open, '0'>>,
    Handlers extends CaseHandlers<ColumnOf<Open, '0'>, Tail<Narrowed<Args, Open>>, Key>,
  >(
    key: Key,
    handlers: Handlers &
      Unless<
        ExtraTags<ColumnOf<Open, '0'>, Key, Handlers>,
        UnreachableCases<ExtraTags<ColumnOf<Open, '0'>, Key, Handlers>>
      >,
  ): DispatchBuilder<Args, MissBoxes<Open, CaseRules<Key, Handlers>>, [...Rows, CasesEntry<Key, Handlers>]>

  /**
   * Ends the table. Fails to compile, naming the missing rows, unless every value is covered. A value
   * outside the types goes to `fallback`, or throws `NoMatchError`.
   */
  readonly exhaustive: [Open] extends [never]
    ? <Fallback = never>(fallback?: (...args: unknown[]) => Fallback) => DispatchTable<Args, Rows, Fallback>
    : MissingRows<Open>

  /** Ends the table with a handler for everything that no row matched. */
  otherwise<Result>(
    handler: Handler<Args, [Open] extends [never] ? BoxOf<Args> : Open, [], Result>,
  ): DispatchTable<Args, [Open] extends [never] ? Rows : [...Rows, Pair<[], Result>]>
}
