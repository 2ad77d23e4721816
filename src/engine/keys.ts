/** What tells one request for a copy from another. */

/**
 * How many functions made alike get a copy each. Past that, the likely cause is one call site that makes
 * its function again and again, and it needs a copy that is already warm.
 */
export const SITES_PER_KEY = 16

/** Tells one function or name from another. A function's text is only ever a cache key. */
export const textOf = (value: unknown): string =>
  typeof value === 'function' ? Function.prototype.toString.call(value) : String(value)

/** Of a longer text, only the two ends count. */
export const MAX_KEY_LENGTH = 500

/** A key for a request on every call. A function's text is a new string each time, which a `Map` is slow to find. */
export function hashOf(text: string): number {
  const { length } = text
  let hash = length
  for (let i = 0; i < length; i++) {
    if (i === MAX_KEY_LENGTH / 2) i = Math.max(i, length - i)
    hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0
  }
  // With four more bits, this is still a small integer to every engine.
  return hash & 0x3ffffff
}
