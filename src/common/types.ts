import type { Equals } from 'ts-toolbelt/out/Any/Equals.js'

export type IsAny<T> = 0 extends 1 & T ? true : false

export type IsUnion<T, Whole = T> = true extends (
  T extends unknown ? ([Whole] extends [T] ? false : true) : never
)
  ? true
  : false

export type IsSame<A, B> = Equals<A, B> extends 1 ? true : false

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only ever an index, see `Lookup`
export type Other = any

/**
 * A conditional type that cannot be resolved, as in generic code, accepts no value. An index does: the checker
 * goes by its constraint, and leaves an `any` branch out of that. So an index gives `Usual` if it is `'usual'` or
 * unresolved, and `Else` only once it is known to be `Other`.
 */
export type Lookup<Usual, Else> = { usual: Usual } & { [other: string]: Else }

/** `unknown`, unless there is known to be an `Offender`. Intersect a parameter with it to reject an argument. */
export type Unless<Offender, Complaint> = Lookup<unknown, Complaint>[[Offender] extends [never]
  ? 'usual'
  : Other]

export type Complain<Fault> = Unless<Fault, Fault>

/** `Then` where `T` is a type parameter, else `never`. */
export type IfGeneric<T, Then> = Lookup<Then, never>[[T] extends [unknown] ? Other : 'usual']

/** `T`, and known to be a `Bound` even in generic code, where `T` itself is not resolved. */
export type Within<T, Bound> = [T] extends [Bound] ? T : Bound
