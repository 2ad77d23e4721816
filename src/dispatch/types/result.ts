/** Which rows a call can reach, found by taking the rows away from its arguments in order. */
import type { IsAny } from '../../common/types'
import type { BoxOf, ColumnOf, HitBoxes, List, MissBoxes } from './box'
import type { FieldOf, Primitive } from './pattern'
import type { IsUnit } from './rule'

/** A finished row: its rules and its result. For `cases`, the key and a union of `[tag, result]` follow. */
type Entry = [rules: unknown, result: unknown, ...cases: unknown[]]

export type ResultsIn<Rows extends List> = Extract<Rows[number], Entry>[1]

type ForTags<Cases, Tags> = Cases extends [infer Tag, infer Result]
  ? Tag extends Tags
    ? Result
    : never
  : never

/** The tags that a field may hold, as plain strings. */
type Possible<Field> = unknown extends Field
  ? string
  : Field extends string
    ? IsUnit<Field> extends true
      ? `${Field}`
      : string
    : never

type Gives<Boxes, Row extends Entry> = Row extends [
  unknown,
  unknown,
  infer Key extends PropertyKey,
  infer Cases,
]
  ? ForTags<Cases, Possible<FieldOf<Exclude<ColumnOf<Boxes, '0'>, Primitive>, Key>>>
  : [HitBoxes<Boxes, Row[0]>] extends [never]
    ? never
    : Row[1]

type Reached<Boxes, Rows, Found = never> = [Boxes] extends [never]
  ? Found
  : Rows extends [infer Row extends Entry, ...infer Later]
    ? Reached<MissBoxes<Boxes, Row[0]>, Later, Found | Gives<Boxes, Row>>
    : Found

/** The arguments of a call, with the declared type in place of each `any`. */
type Passed<Given extends List, Args extends List> = {
  [I in keyof Given]: IsAny<Given[I]> extends true ? Args[I & keyof Args] : Given[I]
}

/** Arguments as wide as the declared ones reach every row, so the rows need not be walked again. */
export type ResultFor<Given extends List, Args extends List, Rows extends List> = [Args] extends [
  Readonly<Passed<Given, Args>>,
]
  ? ResultsIn<Rows>
  : Reached<BoxOf<Passed<Given, Args>>, Rows>
