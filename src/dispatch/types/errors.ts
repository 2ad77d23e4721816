/**
 * Compile errors, as types that carry the offender and say what to do. One that stands in for an object
 * literal has an index signature, or the message would open with a complaint about the literal's fields.
 */

export type MissingRows<Rows> = { 'add rows for these arguments, or end with otherwise': Rows }
export type UnreachableRow<Row> = {
  [field: string]: unknown
  'no value that gets this far matches this row': Row
}
export type UnreachableCases<Tags> = {
  [field: string]: unknown
  'no value that gets this far has these tags': Tags
}
export type UnfitHandler<Tag> = {
  [field: string]: unknown
  'the handler has the wrong parameters or result for this tag': Tag
}
export type ImpossibleValue<Value> = {
  [field: string]: unknown
  'the argument can never be': Value
}
export type PredicateMustTake<Value> = {
  [field: string]: unknown
  'the predicate is also called with': Value
}
export type TwoRests = {
  [field: string]: unknown
  'an array pattern may have only one rest': true
}
export type ReturnsMustComeFirst = { 'call returns before the first row': true }
export type ExtraCase<Name> = { 'the key can never be': Name }
export type MissingCase<Name> = { 'there is no case for': Name }
export type OneValueOrSeveral = { 'the form of a row depends on whether there is one value': true }
export type NotAClass = { 'instanceOf takes a class': true }
