/**
 * What one row does to a union of boxes. A box is a tuple of argument types and stands for their whole
 * product, which is never expanded: subtracting a row splits a box into at most one box per column.
 */
import type { Tail } from 'ts-toolbelt/out/List/Tail.js'
import type { IsAny, IsUnion } from '../../common/types'
import type { Fits, KnownItem, List } from './basic'
import type { Hit, Miss } from './narrow'
import type { Read } from './read'
import type { Anything, Perhaps } from './rule'

/** A parameter list as a box. An optional argument becomes a column that may be `undefined`. */
export type BoxOf<Args extends List> =
  IsAny<Args> extends true
    ? unknown[]
    : Args extends readonly [infer First, ...infer Others]
      ? [KnownItem<First, Args>, ...BoxOf<Others>]
      : '0' extends keyof Args
        ? [KnownItem<Args[0], Args>, ...BoxOf<Tail<Args>>]
        : Args extends readonly []
          ? []
          : KnownItem<Args[number], Args>[]

/** The rules of a row that is sure to match nothing. */
export type Unsure = [Perhaps<Anything>]

/** The rules of a row. See `Read`. A row whose own type is a union, or has no fixed length, is unsure. */
export type ReadRow<Row, Declared = never, Classes = unknown> = true extends IsAny<Row> | IsUnion<Row>
  ? Unsure
  : Row extends Required<Row>
    ? number extends Row['length' & keyof Row]
      ? Unsure
      : { -readonly [I in keyof Row]: Read<Row[I], ColumnOf<Declared, I>, Classes> }
    : Unsure

/** Past the end of a box come rest arguments or nothing, and either may read as `undefined`. */
type Extended<Box> = Box extends List ? [Box[number] | undefined, ...Box] : never

/** The part of each box that the row may match. A column is indexed, since an inferred one is walked at each use. */
export type HitBoxes<Box, Rules, Done extends List = []> = Rules extends [infer Rule, ...infer LaterRules]
  ? Box extends [unknown, ...infer Later]
    ? Rule extends Anything
      ? HitBoxes<Later, LaterRules, [...Done, Box[0]]>
      : Fits<Hit<Box[0], Rule>, never> extends true
        ? never
        : HitBoxes<Later, LaterRules, [...Done, Hit<Box[0], Rule>]>
    : HitBoxes<Extended<Box>, Rules, Done>
  : Box extends List
    ? [...Done, ...Box]
    : never

/** For a box that the row may match: per column, the part that matches the columns before and misses this. */
type Split<Box, Rules, Done extends List = []> = Rules extends [infer Rule, ...infer LaterRules]
  ? Box extends [unknown, ...infer Later]
    ? Rule extends Anything
      ? Split<Later, LaterRules, [...Done, Box[0]]>
      : Fits<Miss<Box[0], Rule>, never> extends true
        ? Split<Later, LaterRules, [...Done, Box[0]]>
        : LaterRules extends Anything[]
          ? [...Done, Miss<Box[0], Rule>, ...Later]
          : Fits<Box[0], Miss<Box[0], Rule>> extends true
            ? [...Done, ...Box]
            : [...Done, Miss<Box[0], Rule>, ...Later] | Split<Later, LaterRules, [...Done, Hit<Box[0], Rule>]>
    : Split<Extended<Box>, Rules, Done>
  : never

/** The part of each box that the row may not match. */
export type MissBoxes<Box, Rules> = Rules extends Anything[]
  ? never
  : Box extends unknown
    ? Fits<HitBoxes<Box, Rules>, never> extends true
      ? Box
      : Split<Box, Rules>
    : never

/** The type at the index `I` of any box. Past the end of one come its rest arguments, or `undefined`. */
export type ColumnOf<Boxes, I> = Boxes extends List
  ? I extends keyof Boxes
    ? Boxes[I]
    : undefined | (number extends Boxes['length'] ? Boxes[number] : never)
  : never

/** One box that holds all of `Boxes`. */
export type Merged<Boxes, Done extends List = []> = [Extract<Boxes, [unknown, ...unknown[]]>] extends [never]
  ? [Boxes] extends [[]]
    ? Done
    : [...Done, ...ColumnOf<Boxes, number>[]]
  : Merged<Boxes extends [unknown, ...infer Later] ? Later : Boxes, [...Done, ColumnOf<Boxes, '0'>]>
