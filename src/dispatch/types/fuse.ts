import type { Tail } from 'ts-toolbelt/out/List/Tail.js'
import type { IsSame } from '../../common/types'

type List = readonly unknown[]

type ParametersOf<Fn> = [Fn] extends [(...args: infer Args) => unknown] ? Args : never

/** The arguments that satisfy two parameter lists at once. */
type Both<A extends List, B extends List> = B extends readonly []
  ? A
  : A extends readonly []
    ? B
    : IsSame<A, B> extends true
      ? A
      : [] extends A & B
        ? IsSame<[Tail<A>, Tail<B>], [A, B]> extends true
          ? (A[0] & B[0])[]
          : [(A[0] & B[0])?, ...Both<Tail<A>, Tail<B>>]
        : [A[0] & B[0], ...Both<Tail<A>, Tail<B>>]

/** The arguments that every one of `Functions` accepts. */
export type SharedParameters<Functions extends List, Found extends List = []> = Functions extends readonly [
  infer First,
  ...infer Others,
]
  ? SharedParameters<Others, Both<Found, ParametersOf<First>>>
  : Functions extends readonly []
    ? Found
    : Both<Found, ParametersOf<Functions[number]>>

export type ResultsOf<Functions extends List> = {
  -readonly [I in keyof Functions]: Functions[I] extends (...args: never) => infer Result ? Result : never
}
