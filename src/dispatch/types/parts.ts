/** A rule taken apart, each part beside the type that it is put to. */
import type { List } from './basic'
import type { ColumnOf } from './box'
import type { FieldOf, ObjectsIn } from './field'
import type { ItemOf } from './list'
import type { Anything, NoRest } from './rule'

type FieldParts<T, Each, Optional> = Each extends [infer Name extends PropertyKey, infer Rule, ...unknown[]]
  ? Parts<FieldOf<ObjectsIn<T>, Name>, Rule, Optional>
  : never

/** Each test within a rule, as the tested type, the rule, and whether it is one of several options. */
type Parts<T, Rule, Optional = false> = Rule extends Anything | NoRest
  ? never
  : | [T, ...[Rule, Optional]]
    | (Rule extends [infer Kind, infer Operand, ...infer More]
        ? Kind extends 'fields'
          ? FieldParts<T, Operand, Optional>
          : Kind extends 'items'
            ? Parts<ItemOf<T>, Members<Operand> | More[0] | Members<More[1]>, Optional>
            : Kind extends 'either' | 'all'
              ? Parts<T, Members<Operand>, Kind extends 'all' ? Optional : true>
              : Kind extends 'not'
                ? Parts<T, Operand, Optional>
                : never
        : never)

export type Members<Rules> = Rules[number & keyof Rules]

export type RowParts<Boxes, Rules> = Rules extends List
  ? { [I in keyof Rules]: Parts<ColumnOf<Boxes, I>, Rules[I]> }[number]
  : never

/** The rules of a kind within a row. */
export type RulesIn<Rules, Kind> = Extract<
  Members<{ [I in keyof Rules]: Parts<never, Rules[I]> }>,
  [unknown, [Kind, ...unknown[]], unknown]
>[1]
