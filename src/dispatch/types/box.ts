/**
 * What one row does to a union of boxes. A box is a tuple of argument types and stands for their whole
 * product, which is never expanded: subtracting a row splits a box into at most one box per column.
 */
import type { Tail } from 'ts-toolbelt/out/List/Tail.js'
import type { IsAny, IsUnion } from '../../common/types'
import type { Hit, Miss } from './narrow'
import type { Known } from './pattern'
import type { Anything, Perhaps, Read } from './rule'

export type List = readonly unknown[]

/** A parameter list as a box. An optional argument becomes a column that may be `undefined`. */
export type BoxOf<Args extends List> =
  IsAny<Args> extends true
    ? unknown[]
    : Args extends readonly [infer First, ...infer Others]
      ? [Known<First>, ...BoxOf<Others>]
      : '0' extends keyof Args
        ? [Known<Args[0]>, ...BoxOf<Tail<Args>>]
        : Args extends readonly []
          ? []
          : Known<Args[number]>[]

/** The rules of a row. A row whose own type is a union, or has no fixed length, is sure to match nothing. */
export type ReadRow<Row> = true extends IsAny<Row> | IsUnion<Row>
  ? [Perhaps<Anything>]
  : Row extends Required<Row>
    ? number extends Row['length' & keyof Row]
      ? [Perhaps<Anything>]
      : { -readonly [I in keyof Row]: Read<Row[I]> }
    : [Perhaps<Anything>]

/** Past the end of a box come rest arguments or nothing, and either may read as `undefined`. */
type Extended<Box> = Box extends List ? [Box[number] | undefined, ...Box] : never

/** The part of each box that the row may match. */
export type HitBoxes<Box, Rules, Done extends List = []> = Rules extends [infer Rule, ...infer LaterRules]
  ? Box extends [infer Column, ...infer Later]
    ? Rule extends Anything
      ? HitBoxes<Later, LaterRules, [...Done, Column]>
      : [Hit<Column, Rule>] extends [never]
        ? never
        : HitBoxes<Later, LaterRules, [...Done, Hit<Column, Rule>]>
    : HitBoxes<Extended<Box>, Rules, Done>
  : Box extends List
    ? [...Done, ...Box]
    : never

/** For a box that the row may match: per column, the part that matches the columns before and misses this. */
type Split<Box, Rules, Done extends List = []> = Rules extends [infer Rule, ...infer LaterRules]
  ? Box extends [infer Column, ...infer Later]
    ? Rule extends Anything
      ? Split<Later, LaterRules, [...Done, Column]>
      : [Miss<Column, Rule>] extends [never]
        ? Split<Later, LaterRules, [...Done, Column]>
        : [Column] extends [Miss<Column, Rule>]
          ? [...Done, ...Box]
          : [...Done, Miss<Column, Rule>, ...Later] | Split<Later, LaterRules, [...Done, Hit<Column, Rule>]>
    : Split<Extended<Box>, Rules, Done>
  : never

/** The part of each box that the row may not match. */
export type MissBoxes<Box, Rules> = Rules extends Anything[]
  ? never
  : Box extends unknown
    ? [HitBoxes<Box, Rules>] extends [never]
      ? Box
      : Split<Box, Rules>
    : never

export type ColumnOf<Boxes, I> = Boxes extends List
  ? I extends keyof Boxes
    ? Boxes[I]
    : Boxes[number]
  : never
