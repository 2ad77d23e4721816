/** From a table's parameter list to what its rows may be, and to what its handlers receive. */
import type { IsUnion, Within } from '../../common/types'
import type { IsGeneric, List, Mark } from './basic'
import type { BoxOf, ColumnOf, Merged } from './box'
import type { Hint } from './hint'
import type { Pattern, PatternFor } from './pattern'

/** A union of parameter lists as one list. */
type OneList<Args extends List> = IsUnion<Args> extends true ? Merged<BoxOf<Args>> : Args

type PatternsFor<Args> = { readonly [I in keyof Args]?: PatternFor<Args[I]> }

export type RowFor<Args extends List> = PatternsFor<OneList<Args>>

/** Lets editors offer field names inside a row, and tags inside `oneOf`. No row is one. */
export type Suggestions<Args extends List> = {
  readonly [I in keyof Args & `${number}`]?: Pattern<Args[I]>
} & { length: -1 }

export type RowHints<Args extends List, Open> = {
  readonly [I in keyof OneList<Args> & `${number}`]?: Hint<ColumnOf<Open, I>>
}

/** `Within` for a generic bound. Arrays are compared at once, even if they hold type parameters. */
type Inside<T, Bound> = T[] extends Bound[] ? T : Bound

type Columns<Args, Boxes> = {
  [I in keyof Args]: IsGeneric<Args[I], I> extends true
    ? Inside<ColumnOf<Boxes, I>, Args[I]>
    : Within<ColumnOf<Boxes, I>, Args[I]>
}

/** What a handler of `Boxes` receives. */
export type Narrowed<Args extends List, Boxes> = Extract<
  IsUnion<Args> extends true ? Merged<Boxes> : Columns<Args, Boxes>,
  List
>

/** The arguments that can reach the next row: all, if a type parameter hides what the earlier rows left. */
export type Reach<Args extends List, Open> =
  IsGeneric<Mark<Open>, Args['length']> extends true ? BoxOf<Args> : Open

/** What `otherwise` receives. If the rows cover everything, only values outside the types come. */
export type Remaining<Args extends List, Open> = Narrowed<
  Args,
  [Reach<Args, Open>] extends [never] ? BoxOf<Args> : Reach<Args, Open>
>

/** What a handler may give: `R` after `returns<R>()`. */
export type Allowed<Returns extends List> = Returns extends [] ? unknown : Returns[0]
