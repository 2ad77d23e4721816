let serial = 0

/**
 * Evaluates an expression that the library wrote. Gives `undefined` if the host refuses, and asks again
 * the next time, since a policy can change.
 */
export function compile<Value>(expression: string): Value | undefined {
  try {
    // V8 shares type feedback between functions compiled from equal text, so each gets its own comment.
    return new Function(`"use strict";return ${expression}\n// static-dispatch ${serial++}`)() as Value
  } catch {
    return undefined
  }
}
