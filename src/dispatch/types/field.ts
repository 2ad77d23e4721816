/** Reading a field's type, and narrowing it. */
import type { IsSame } from '../../common/types'
import type { Known, List, Pair, Primitive } from './basic'

export type KeysOf<T> = T extends unknown ? keyof T : never

export type AsObject<T> = unknown extends T ? object : T

/** The members of `T` that have fields. */
export type ObjectsIn<T> = AsObject<Exclude<T, Primitive>>

/** What reading `Name` from a `T` can give. As with `in`, a member that lacks the field is taken not to have it. */
export type FieldOf<T, Name extends PropertyKey> = T extends { readonly [_ in Name]: unknown }
  ? Known<T[Name & keyof T]>
  : Name extends keyof T
    ? Known<T[Name]> | undefined
    : [keyof T] extends [never]
      ? unknown
      : undefined

/** The members of `Declared` that a `T` can be passed as. */
type Holders<Declared, T> = Declared extends unknown ? (T extends Declared ? Declared : never) : never

/** An argument's type may leave out a field that its value has. Then the table's `Declared` type speaks. */
export type FieldIn<T, Name extends PropertyKey, Declared> = [Declared] extends [never]
  ? FieldOf<T, Name>
  : Name extends keyof T
    ? FieldOf<T, Name>
    : FieldOf<T | ([Holders<Declared, T>] extends [never] ? Declared : Holders<Declared, T>), Name>

/** Whether every object of the type has the same fields. */
export type IsFixed<T> = T extends Required<T> ? (string extends keyof T ? false : true) : false

type Field = [name: PropertyKey, type: unknown]

export type ObjectOf<Each extends Field> = Each[] extends unknown ? { [F in Each as F[0]]: F[1] } : never

type FieldsOf<T, Name> = Name extends keyof T ? Pair<Name, T[Name]> : never

/** `Base`, with other types for some fields. */
type With<Base, Fields> = { [Name in keyof Base as Exclude<Name, keyof Fields>]: Base[Name] } & Fields

/** Only an intersection keeps private members, call signatures and being an array. */
type Replace<Base, Fields> = Base extends List
  ? Base & Fields
  : With<Base, Fields> extends Base
    ? With<Base, Fields>
    : Base & Fields

/**
 * `T` with narrower fields, given as a union of pairs. A field that holds objects is replaced, since an
 * intersection would multiply its unions at every row.
 */
export type Refine<T, Each extends Field> = [Each] extends [never]
  ? T
  : T extends With<infer Base, infer Earlier>
    ? IsSame<Base, unknown> extends false
      ? Replace<Base, ObjectOf<Each | FieldsOf<Earlier, Exclude<keyof Earlier, Each[0]>>>>
      : FieldOf<T, Each[0]> extends Primitive
        ? T & ObjectOf<Each>
        : Replace<T, ObjectOf<Each>>
    : T & ObjectOf<Each>
