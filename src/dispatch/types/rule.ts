/** A pattern is first read into a rule, once, so that testing each member of a union is cheap. */
import type { Pair } from './basic'

export type Anything = 'any'
export type NonNullObject = 'object'
export type Literal<Value> = Pair<'literal', Value>
export type Typed<T> = Pair<'type', T>
/** `Each` is a union of a field's name, its rule, and what `FieldIn` takes as declared. */
export type Fields<Each> = Pair<'fields', Each>
export type FieldRule<Name, Rule, Declared = never> = [Name, ...[Rule, Declared]]
/** The rules for the first items, for those between, and for the last. */
export type Items<Head, Between, Tail> = ['items', ...[Head, Between, Tail]]
export type NoRest = 'none'
export type Either<Rules> = Pair<'either', Rules>
export type Both<Rules> = Pair<'all', Rules>
export type Neither<Rule> = Pair<'not', Rule>
/** Matches at most what `Rule` does, and is sure to match nothing. */
export type Perhaps<Rule> = Pair<'perhaps', Rule>
/** A predicate on `Accepted`. Its rule says what it matches. */
export type Asked<Rule, Accepted> = ['asked', ...[Rule, Accepted]]
export type Guarded<T> = Pair<'guard', T>
/**
 * `Instance` is any instance, with `any` for the class's type arguments, and `Named` has `unknown` for them. An
 * object of an unrelated type may be an instance too, unless it is one of the `Strangers`.
 */
export type Class<Instance, Named, Strangers> = ['class', ...[Instance, Named, Strangers]]
/** A pattern that is refused. */
export type Refused<Fault> = ['perhaps', ...[Anything, Fault]]
