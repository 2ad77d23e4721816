/** Small facts about types, on which the rest is built. */
import type { IsAny, Unless } from '../../common/types'

export type List = readonly unknown[]

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- what `typeof` narrows to
export type AnyCallable = Function

/**
 * A pair that the checker builds at once. It would keep `[A, B]`, or an object type, lazy, and visit it again
 * at every later row of the table.
 */
export type Pair<A, B> = [A, ...[B]]

/** Written out in place, such a test would make the checker walk every type that went into `T`, not only `T`. */
export type Fits<T, U> = [T] extends [U] ? true : false

/** Whether the primitive type has exactly one value. */
export type IsUnit<P> = P extends PropertyKey
  ? Record<never, 0> extends Record<P, 0>
    ? false
    : true
  : P extends bigint
    ? IsUnit<`${P}`>
    : true

/** An enum member as the plain literal that it is at run time. */
export type Plain<P> = P extends object
  ? P
  : P extends string
    ? `${P}`
    : P extends number
      ? `${P}` extends `${infer N extends number}`
        ? N
        : P
      : P

/** The primitive that a branded one is at run time. */
export type Unbranded<P> = P extends object
  ? P extends string
    ? string
    : P extends number
      ? number
      : P extends bigint
        ? bigint
        : P
  : P

/** `0`, unless `T` is `never`. It is generic if `T` is, and holds nothing else of it. */
export type Mark<T> = T extends unknown ? 0 : never

/** Holds the checker back until `Later` is known: it would decide a test of a type parameter at once. */
type Once<Later> = Later extends unknown ? { concrete: true } : never

/**
 * Whether `T` is still a type parameter where it is used, answered there and then. Before the checker puts off a
 * test, it tries it with a stand-in for each parameter, and settles it if even that fails. Only the stand-in
 * passes for `never`. `Later` is any type that is unknown here and known at the use.
 */
export type IsGeneric<T, Later> =
  {
    concrete: [0 | Mark<T>] extends [never] ? false : true
  } extends Once<Later>
    ? false
    : true

/** Whether there is no `Offender`, answered there and then. What only a type parameter can settle is none. */
export type SeemsFree<Offender, Later> =
  Once<Later> extends { concrete: Unless<Offender, never> } ? true : false

/** `any` would take both branches of every later test. */
export type Known<T> = IsAny<T> extends true ? unknown : T

/** `Known` for an item of the list `Of`. A type parameter stays as it is. */
export type KnownItem<T, Of> = IsGeneric<T, Of['length' & keyof Of]> extends true ? T : Known<T>
