import type { Callable } from '../../common/check'

/** Fuses functions without generating code. They share one call site, so this is as fast as a loop. */
export const fuseByLoop =
  (functions: Callable[]): Callable =>
  (...args) => {
    const results = new Array<unknown>(functions.length)
    for (let i = 0; i < functions.length; i++) {
      const fn = functions[i]
      results[i] = fn(...args)
    }
    return results
  }
