import type { Equals } from 'ts-toolbelt/out/Any/Equals.js'

/** Compiles only if the value's type is exactly `Expected`. The expected type cannot steer inference. */
export declare function same<Expected>(): <Actual>(
  value: Actual,
  ...proof: Equals<Actual, Expected> extends 1 ? [] : [{ expected: Expected; got: Actual }]
) => void

/** A value of any type. */
export declare function a<T>(): T
