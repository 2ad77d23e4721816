import { compile } from './compile'
import { MAX_KEY_LENGTH } from './keys'

const MAX_KEYS = 512

// Compiling takes tens of microseconds and starts cold. After a first burst it is rationed, so a program
// that never repeats a key runs on the shared kernels instead of compiling on every call.
const BURST = 1024
const REQUESTS_PER_COMPILE = 256

type Key = string | number

interface Entry {
  readonly copy: unknown
  readonly made: number
}

// By key, use and variant. Nested, since joining the three into one string would double the cost of a lookup.
const copies = new Map<Key, Map<string, Entry[]>>()
let credit = BURST * REQUESTS_PER_COMPILE

function entriesFor(key: Key, use: string): Entry[] {
  if (!copies.has(key) && copies.size >= MAX_KEYS) copies.delete(copies.keys().next().value as Key)
  const uses = copies.get(key) ?? copies.set(key, new Map()).get(key)!
  return uses.get(use) ?? uses.set(use, []).get(use)!
}

/**
 * A private copy of some code, or `undefined` if none can be had. `use` and `variant` say which code it is, and
 * come from a fixed set. The first `fresh` requests with one key each get a new copy; later ones get the last of
 * those. Keys only spread callers over copies: two callers that collide get right results, more slowly.
 */
export function copyFor<Value>(
  key: Key,
  use: string,
  variant: number,
  fresh: number,
  expression: () => string,
): Value | undefined {
  if (typeof key === 'string' && key.length > MAX_KEY_LENGTH)
    key = key.slice(0, MAX_KEY_LENGTH / 2) + key.slice(-MAX_KEY_LENGTH / 2)
  if (credit < BURST * REQUESTS_PER_COMPILE) credit++
  let entry = copies.get(key)?.get(use)?.[variant]
  if (credit >= REQUESTS_PER_COMPILE && (entry?.made ?? 0) < fresh) {
    credit -= REQUESTS_PER_COMPILE
    entry = entriesFor(key, use)[variant] = { copy: compile(expression()), made: (entry?.made ?? 0) + 1 }
  }
  return entry?.copy as Value | undefined
}
