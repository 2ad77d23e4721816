import { compile } from './compile'

const MAX_KEYS = 512
const MAX_KEY_LENGTH = 500

// Compiling takes tens of microseconds and starts cold. After a first burst it is rationed, so a program
// that never repeats a key runs on the shared kernels instead of compiling on every call.
const BURST = 1024
const REQUESTS_PER_COMPILE = 256

const copies = new Map<string, { copy: unknown; made: number }>()
let credit = BURST

/**
 * A private copy of some code, or `undefined` if none can be had. The first `fresh` requests for a key each
 * get a new one; later requests get the last of those. Keys only spread callers over copies: two callers
 * that collide get right results, more slowly.
 */
export function copyFor<Value>(key: string, fresh: number, expression: () => string): Value | undefined {
  if (key.length > MAX_KEY_LENGTH) key = key.slice(0, MAX_KEY_LENGTH / 2) + key.slice(-MAX_KEY_LENGTH / 2)
  credit = Math.min(BURST, credit + 1 / REQUESTS_PER_COMPILE)
  let entry = copies.get(key)
  if (credit >= 1 && (entry?.made ?? 0) < fresh) {
    credit--
    if (!entry && copies.size >= MAX_KEYS) copies.delete(copies.keys().next().value as string)
    entry = { copy: compile(expression()), made: (entry?.made ?? 0) + 1 }
    copies.set(key, entry)
  }
  return entry?.copy as Value | undefined
}
