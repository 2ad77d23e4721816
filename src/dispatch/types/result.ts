/** Which rows a call can reach, found by taking the rows away from its arguments in order. */
import type { IsAny } from '../../common/types'
import type { List, Primitive } from './basic'
import type { BoxOf, ColumnOf, HitBoxes, MissBoxes } from './box'
import type { NamesOf } from './cases'
import type { CoveredBy, ResultsIn, RulesOf } from './entry'
import type { FieldIn, ObjectsIn } from './field'
import type { RulesIn } from './parts'

type TagsAt<T, Key extends PropertyKey, Declared> = T extends Primitive
  ? never
  : NamesOf<FieldIn<T, Key, Declared>>

type ForTags<Results, Tags> = {
  [Key in keyof Results]-?: [`${Key & (string | number)}` & Tags] extends [never]
    ? never
    : Required<Results>[Key]
}[keyof Results]

/** What an entry gives for the arguments in `Boxes`. Version 0.1 wrote the key and `[tag, result]` last. */
type Gives<Boxes, Entry, Declared, Classes> = Entry extends [infer Key extends PropertyKey, infer Results]
  ? ForTags<Results, TagsAt<ColumnOf<Boxes, '0'>, Key, ObjectsIn<ColumnOf<Declared, '0'>>>>
  : Entry extends [unknown, unknown, infer Key, infer Cases extends [string, unknown]]
    ? Gives<Boxes, [Key, { [Case in Cases as Case[0]]: Case[1] }], Declared, Classes>
    : Entry extends [infer Row, infer Result, ...unknown[]]
      ? [HitBoxes<Boxes, RulesOf<Row, Declared, Classes>>] extends [never]
        ? never
        : Result
      : never

type Reached<Boxes, Rows, Declared, Classes, Found = never> = [Boxes] extends [never]
  ? Found
  : Rows extends [infer Entry, ...infer Later]
    ? Reached<
        MissBoxes<Boxes, CoveredBy<Entry, Declared, Classes>>,
        Later,
        Declared,
        Classes,
        Found | Gives<Boxes, Entry, Declared, Classes>
      >
    : Found | ResultsIn<Extract<Rows, List>>

/** The instances of the classes that the rows test for. */
type ClassesIn<Entry> = Entry extends [infer Row extends List, ...unknown[]]
  ? RulesIn<RulesOf<Row>, 'class'>[1]
  : never

/** The arguments of a call, with the declared type in place of each `any`. */
type Passed<Given extends List, Args extends List> = {
  [I in keyof Given]: IsAny<Given[I]> extends true ? ColumnOf<Args, I> : Given[I]
}

/** Arguments as wide as the declared ones reach every row, so the rows need not be walked again. */
type ResultFor<Given extends List, Args extends List, Rows extends List> = [Args] extends [Readonly<Given>]
  ? ResultsIn<Rows>
  : Reached<BoxOf<Given>, Rows, BoxOf<Args>, ClassesIn<Rows[number]>>

/**
 * What a table gives for arguments of types `Given`: the results of the rows that they can reach.
 * @example
 * type Rows = [[readonly [true], 'off'], [readonly [], 'on']]
 * const next: DispatchResult<[true], [boolean], Rows> = 'off'
 */
// `Within`, written out so that a generic wrapper's declaration keeps this name.
export type DispatchResult<Given extends List, Args extends List, Rows extends List> = [
  ResultFor<Passed<Given, Args>, Args, Rows>,
] extends [ResultsIn<Rows>]
  ? ResultFor<Passed<Given, Args>, Args, Rows>
  : ResultsIn<Rows>
