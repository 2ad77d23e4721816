/** `Hit` and `Miss` for an object pattern. `Each` is the union of its fields' rules. */
import type { Pair, Plain, Primitive } from './basic'
import type { AsObject, FieldIn, Refine } from './field'
import type { Hit, Miss, PrimitivesIn } from './narrow'

/** Each field of the pattern, as its name, its type in `T`, and its rule. */
type Tests<T, Each> = Each extends [infer Name extends PropertyKey, infer Rule, ...infer Declared]
  ? [Name, ...[FieldIn<T, Name, Declared[number]>, Rule]]
  : never

type Test = [name: PropertyKey, type: unknown, rule: unknown]

/** The names of the fields that cannot match. */
type Failing<Each> = Each extends Test ? ([Hit<Each[1], Each[2]>] extends [never] ? Each[0] : never) : never

/** The fields that a match narrows, as pairs of name and type. */
type Narrowings<Each> = Each extends Test
  ? [Each[1]] extends [Hit<Each[1], Each[2]>]
    ? never
    : Pair<Each[0], Hit<Each[1], Each[2]>>
  : never

/** Per field, the part of `T` that may miss in that field. */
type MissEach<T, Each> = Each extends Test
  ? [Miss<Each[1], Each[2]>] extends [never]
    ? never
    : [Each[1]] extends [Miss<Each[1], Each[2]>]
      ? T
      : Refine<T, Pair<Each[0], Miss<Each[1], Each[2]>>>
  : never

type HitMembers<T, Each> = T extends Primitive
  ? never
  : [Failing<Tests<T, Each>>] extends [never]
    ? Refine<AsObject<T>, Narrowings<Tests<T, Each>>>
    : never

type MissMembers<T, Each> = T extends Primitive
  ? T
  : [Failing<Tests<T, Each>>] extends [never]
    ? unknown extends T
      ? T
      : PrimitivesIn<T> | MissEach<T, Tests<T, Each>>
    : T

/** The values that a rule of literals matches. For any other rule, `unknown`. */
type LiteralsOf<Rule> = Rule extends ['literal', infer Value]
  ? Plain<Value>
  : Rule extends ['either', (infer Option)[]]
    ? LiteralsOf<Option>
    : unknown

/** Of the `Tags` that are none of `Values`, all or none: a wide tag might still be one of them. */
type Distinct<Tags, Values> = [Extract<Values, Tags>] extends [never] ? Tags : never

/** A branded tag, which passes for an object, might be any value. */
type OtherTags<Tags, Values> = Distinct<Exclude<Tags, Values | object>, Values>

type Owners<T, Name extends PropertyKey> = Name extends keyof T ? T : Extract<T, Record<Name, unknown>>

/** A type for the members that have another tag. Setting them aside by it costs a tenth of testing each. */
type OtherMembers<T, Each> = Each extends [infer Name extends PropertyKey, infer Rule, ...unknown[]]
  ? unknown extends LiteralsOf<Rule>
    ? never
    : Record<Name, OtherTags<Owners<T, Name>[Name & keyof Owners<T, Name>], LiteralsOf<Rule>>>
  : never

type HitRest<T, Each, Others> = T extends Others ? never : HitMembers<T, Each>

type MissRest<T, Each, Others> = T extends Others ? T : MissMembers<T, Each>

export type HitFields<T, Each> = HitRest<T, Each, OtherMembers<T, Each>>

export type MissFields<T, Each> = MissRest<T, Each, OtherMembers<T, Each>>
