/** What the predicates of a row are called with: the values that pass the rest of the row. */
import type { List } from './basic'
import type { ColumnOf, HitBoxes } from './box'
import type { FieldOf, ObjectsIn } from './field'
import type { ByFirst, ByLast, ItemOf, PlainList } from './list'
import type { Hit } from './narrow'
import type { Members, RulesIn } from './parts'
import type { Anything, Both, FieldRule, Fields, Items } from './rule'

type HasPredicate<Rules> = [RulesIn<Rules, 'asked'>] extends [never] ? false : true

type RelaxEach<Rules> = { [I in keyof Rules]: Relax<Rules[I]> }

type RelaxFields<Each> = Each extends [infer Name, infer Rule, ...unknown[]]
  ? FieldRule<Name, Relax<Rule>>
  : never

/** The tests of a rule that are made before its predicates run. */
type Relax<Rule> =
  HasPredicate<[Rule]> extends false
    ? Rule
    : Rule extends ['fields', infer Each]
      ? Fields<RelaxFields<Each>>
      : Rule extends Items<infer Head, infer Rest, infer Tail>
        ? Items<RelaxEach<Head>, Relax<Rest>, RelaxEach<Tail>>
        : Rule extends ['all', infer Rules]
          ? Both<RelaxEach<Rules>>
          : Anything

type InFields<T, Each> = Each extends [infer Name extends PropertyKey, infer Rule, ...unknown[]]
  ? Unaccepted<FieldOf<ObjectsIn<T>, Name>, Rule>
  : never

type InItems<T, Head, Rest, Tail> = Head extends [infer Rule, ...infer Later]
  ? Unaccepted<ByFirst<T>[0], Rule> | InItems<ByFirst<T>[1], Later, Rest, Tail>
  : Tail extends [...infer Earlier, infer Rule]
    ? Unaccepted<ByLast<T>[0], Rule> | InItems<ByLast<T>[1], [], Rest, Earlier>
    : Unaccepted<ItemOf<T>, Rest>

/** In `allOf`, a type guard also narrows for the parts after it. */
type InAll<T, Rules> = Rules extends [infer First, ...infer Others]
  ? Unaccepted<T, First> | InAll<Hit<T, First>, Others>
  : never

type Lists<T> = T extends List ? PlainList<T> : never

/** The values that reach a predicate in `Rule` and that its parameter does not take. */
type Unaccepted<T, Rule> = Rule extends [infer Kind, infer Operand, ...infer More]
  ? Kind extends 'asked'
    ? Exclude<T, More[0]>
    : HasPredicate<[Rule]> extends false
      ? never
      : Kind extends 'fields'
        ? InFields<Hit<T, Relax<Rule>>, Operand>
        : Kind extends 'items'
          ? InItems<Lists<Hit<T, Relax<Rule>>>, Operand, More[0], More[1]>
          : Kind extends 'all'
            ? InAll<Hit<T, Relax<Rule>>, Operand>
            : Unaccepted<T, Kind extends 'either' ? Members<Operand> : Operand>
  : never

export type RefusedValues<Open, Rules> =
  HasPredicate<Rules> extends true
    ? Members<{ [I in keyof Rules]: Unaccepted<ColumnOf<HitBoxes<Open, RelaxEach<Rules>>, I>, Rules[I]> }>
    : never
