import { hasFields, refuse } from '../common/check'
import { show } from '../common/show'
import { NoMatchError } from './no-match-error'
import type { CheckedCases, Index, SelectKey } from './types/select'

/**
 * Picks the case that `key` names, and has that case's type. Every case is evaluated, as in any object
 * literal: make costly ones functions. A missing or extra case fails to compile.
 * @throws NoMatchError if `cases` has no own property for `key`.
 * @example
 * const worst = <D extends Direction>(direction: D) => select(direction, { min: Infinity, max: -Infinity })
 * worst('max') // => -Infinity
 */
export function select<Key extends SelectKey, Cases extends Record<Index<Key>, unknown>>(
  key: Key,
  cases: CheckedCases<Key, Cases>,
): Cases[Index<Key>]
export function select(key: unknown, cases: unknown): unknown {
  if (!hasFields(cases)) return refuse('The cases must be an object', cases)
  const named = typeof key === 'string' || typeof key === 'number' || typeof key === 'boolean'
  if (named && Object.hasOwn(cases, key as string)) return cases[key as string]
  throw new NoMatchError([key], `; the cases are ${show(Object.keys(cases))}`)
}
