/** What tells one request for a copy from another. */

/**
 * How many functions made alike get a copy each. Past that, the likely cause is one call site that makes
 * its function again and again, and it needs a copy that is already warm.
 */
export const SITES_PER_KEY = 16

/** Tells one function or name from another. A function's text is only ever a cache key. */
export const textOf = (value: unknown): string =>
  typeof value === 'function' ? Function.prototype.toString.call(value) : String(value)
