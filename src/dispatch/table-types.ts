import type { Tail } from 'ts-toolbelt/out/List/Tail.js'
import type { IsAny, IsUnion, Unless, Within } from '../common/types'
import type { BoxOf, HitBoxes, List, MissBoxes, ReadRow, SureBox } from './box-types'
import type { Fields, Hit, Implied, Stray } from './match-types'
import type { FieldOf, KeysOf, Pattern, Primitive } from './pattern-types'
import type { Reached, ResultsIn, SureOf } from './result-types'

type RowFor<Args extends List> = { readonly [I in keyof Args]?: Pattern<Args[I]> }

type ColumnOf<Boxes, I> = Boxes extends List ? (I extends keyof Boxes ? Boxes[I] : Boxes[number]) : never

/** What a handler of `Boxes` receives. The bound keeps each argument usable where `Args` is generic. */
type Narrowed<Args extends List, Boxes, Rules = []> = {
  [I in keyof Args]: Within<ColumnOf<Boxes, I>, I extends keyof Rules ? Args[I] & Implied<Rules[I]> : Args[I]>
}

type Handler<Args extends List, Boxes, Rules, Result> = (...args: Narrowed<Args, Boxes, Rules>) => Result

type MissingRows<Rows> = { 'add rows for these arguments, or end with otherwise': Rows }
type UnreachableRow<Row> = { 'earlier rows take every value that this row matches': Row }
type ImpossibleValue<Value> = { 'the argument can never be': Value }
type UnreachableCases<Tags> = { 'no value that gets this far has these tags': Tags }

/** Whether the row gets nothing, or only what an earlier row is sure to have taken. */
type Shadowed<Boxes, Rows extends List> = [Boxes] extends [SureOf<Rows[number]>] ? true : never

type Strays<Args extends List, Rules> = Rules extends List
  ? { [I in keyof Rules]: I extends keyof Args ? Stray<ColumnOf<BoxOf<Args>, I>, Rules[I]> : never }[number]
  : never

type RowCheck<Args extends List, Open, Rows extends List, Row extends List> = [
  Strays<Args, ReadRow<Row>>,
] extends [never]
  ? [Shadowed<HitBoxes<Open, ReadRow<Row>>, Rows>] extends [never]
    ? never
    : UnreachableRow<Row>
  : ImpossibleValue<Strays<Args, ReadRow<Row>>>

type Complain<Fault> = Unless<Fault, Fault>

type TagsOf<T, Key extends PropertyKey> = `${Extract<FieldOf<Exclude<T, Primitive>, Key>, string>}`

type TagKey<T> = { [Key in KeysOf<T>]: [TagsOf<T, Key>] extends [never] ? never : Key }[KeysOf<T>]

type TagRule<Key extends PropertyKey, Tags> = Fields<{ [_ in Key]: ['literal', Tags] }>

/** The members of `T` by tag, found in one pass, so that each handler looks at its own members only. */
type ByTag<T, Key extends PropertyKey> = { [Member in T as TagsOf<Member, Key>]: Member }

type CaseHandlers<
  Args extends List,
  Open,
  Key extends PropertyKey,
  Members = ByTag<ColumnOf<Open, '0'>, Key>,
> = {
  readonly [Tag in keyof Members]?: (
    first: Hit<Members[Tag], TagRule<Key, Tag>>,
    ...others: Tail<Narrowed<Args, Open>>
  ) => unknown
}

/** The tags that are sure to have a handler. */
type HandledTags<Handlers> =
  IsUnion<Handlers> extends true
    ? never
    : {
        [Tag in keyof Handlers]-?: Record<never, 0> extends Pick<Handlers, Tag>
          ? never
          : `${Tag & (string | number)}`
      }[keyof Handlers]

type NamedTags<Handlers> = `${KeysOf<Handlers> & (string | number)}`

type CaseRules<Key extends PropertyKey, Handlers> = [
  IsUnion<Key> extends true ? ['perhaps', ['any']] : TagRule<Key, HandledTags<Handlers>>,
]

type ExtraTags<Open, Key extends PropertyKey, Handlers> = Exclude<
  NamedTags<Handlers>,
  TagsOf<ColumnOf<Open, '0'>, Key>
>

/** The arguments of a call, with the declared type in place of each `any`. */
type Passed<Given extends List, Args extends List> = {
  [I in keyof Given]: IsAny<Given[I]> extends true ? Args[I & keyof Args] : Given[I]
}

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
) => Within<Reached<BoxOf<Passed<Given, Args>>, Rows>, ResultsIn<Rows>> | Fallback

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
  on<const Row extends RowFor<Args> & List, Result>(
    row: Row & Complain<RowCheck<Args, Open, Rows, Row>>,
    handler: Handler<Args, HitBoxes<Open, ReadRow<Row>>, ReadRow<Row>, Result>,
  ): DispatchBuilder<
    Args,
    MissBoxes<Open, ReadRow<Row>>,
    [...Rows, { rules: ReadRow<Row>; sure: SureBox<ReadRow<Row>>; result: Result }]
  >

  /** Adds one row for each string tag that the first argument has in its field `key`. */
  cases<Key extends TagKey<Args[0]> & PropertyKey, Handlers extends CaseHandlers<Args, Open, Key>>(
    key: Key,
    handlers: Handlers &
      Unless<ExtraTags<Open, Key, Handlers>, UnreachableCases<ExtraTags<Open, Key, Handlers>>>,
  ): DispatchBuilder<
    Args,
    MissBoxes<Open, CaseRules<Key, Handlers>>,
    [...Rows, { rules: CaseRules<Key, Handlers>; key: Key; results: CaseResults<Handlers> }]
  >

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
  ): DispatchTable<Args, [...Rows, { rules: []; result: Result }]>
}

type CaseResults<Handlers> = {
  -readonly [Tag in keyof Handlers as `${Tag & (string | number)}`]-?: Handlers[Tag] extends
    ((...args: never) => infer Result) | undefined
    ? Result
    : never
}
