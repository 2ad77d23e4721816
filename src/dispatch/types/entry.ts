/**
 * The rows of a table, as its type shows them to a reader: `[row, result]`, with `'guarded'` after it if the row
 * covers nothing, or `[key, { tag: result }]` for `cases`.
 */
import type { IsAny, IsSame, IsUnion } from '../../common/types'
import type { AnyCallable, IsGeneric, List, Pair, Primitive, SeemsFree } from './basic'
import type { ReadRow, Unsure } from './box'
import type { TagRules } from './cases'
import type { IsFixed, ObjectOf } from './field'
import type { Matcher } from './pattern'

type WriteCall<Call> = Call extends [
  infer Name extends 'oneOf' | 'allOf' | 'not' | 'arrayOf' | 'rest',
  infer Operand,
]
  ? Matcher<Pair<Name, Written<Operand>>>
  : Call extends ['any']
    ? unknown
    : Matcher<Call>

type WriteItems<P extends List> = { -readonly [I in keyof P]: Written<P[I]> }

type WriteFields<P, Name = keyof P> = Name extends keyof P ? Pair<Name, Written<P[Name]>> : never

/**
 * A pattern without the types that its place gave it, which can be large. `_` is written `unknown`. Objects are
 * made anew from pairs, and tuples by a spread, or the checker would visit them again at every later row.
 */
export type Written<P> = true extends IsAny<P> | IsUnion<P>
  ? P
  : P extends Primitive | AnyCallable
    ? P
    : P extends { readonly '~pattern': infer Call }
      ? WriteCall<Call>
      : P extends List
        ? readonly [...WriteItems<P>]
        : IsFixed<P> extends true
          ? ObjectOf<WriteFields<P>>
          : P

export type RowEntry<Row, Result> = [Written<Row>, ...[Result]]
export type GuardedEntry<Row, Result> = [Written<Row>, ...[Result, 'guarded']]

/** Declarations emitted against version 0.1 have rules in place of patterns, in a tuple that is not `readonly`. */
export type RulesOf<Row, Declared = never, Classes = unknown> = Row extends unknown[]
  ? Row
  : ReadRow<Row, Declared, Classes>

/** The rules by which an entry takes values away from the later ones. */
export type CoveredBy<Entry, Declared = never, Classes = unknown> = Entry extends [
  infer Row,
  infer Result,
  ...infer More,
]
  ? [Row] extends [PropertyKey]
    ? TagRules<Row, Result, unknown, Declared>
    : More extends ['guarded']
      ? Unsure
      : IsUnion<Row> extends true
        ? Unsure
        : RulesOf<Row, Declared, Classes>
  : Unsure

type ResultOf<Entry> = Entry extends [PropertyKey, infer Results]
  ? Required<Results>[keyof Results]
  : Entry extends [unknown, infer Result, ...unknown[]]
    ? Result
    : never

export type ResultsIn<Rows extends List> = ResultOf<Rows[number]>

type Differs<Result, All> = IsSame<Result, All> extends true ? never : true

/** Whether the entry can give less than `All`. */
type Narrower<Entry, All> = Entry extends [PropertyKey, infer Results]
  ? { [Tag in keyof Results]-?: Differs<Results[Tag], All> }[keyof Results]
  : Differs<ResultOf<Entry>, All>

/** If every row has the same result, one row says it all. */
export type Shortened<Rows extends List> = [
  IsGeneric<ResultsIn<Rows>, Rows['length']>,
  SeemsFree<Narrower<Rows[number], ResultsIn<Rows>>, Rows['length']>,
] extends [false, true]
  ? [Pair<readonly [], ResultsIn<Rows>>]
  : Rows
