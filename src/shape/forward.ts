import { refuse } from '../common/check'
import { isBare, operationsOf } from './layouts'
import type { Forwarded, LeafOf, Nested } from './types/operations'
import type { Data, FixedLayout } from './types/data'
import { View } from './view'

/** Refuses a layer whose size is not fixed. */
export const checkFixed = (layer: unknown): void => {
  if (layer === 'list' || typeof layer === 'object') {
    refuse('A forwarded layer must be "single", "pair", "value", "pointer" or a width', layer)
  }
}

const ignore = (): void => {}

/**
 * Uses the leaves of fixed-size data as one object. A method call reaches every leaf and returns data of
 * the same layout; a field reads as data. The view is read-only. For `'single'` it is `data` itself.
 * @example
 * const both = forward('pair', [new Set([1]), new Set([2, 3])])
 * both.has(1) // => [true, false]
 * both.size // => [1, 2]
 */
export function forward<T>(layout: 'single' | 'value', data: T): T
export function forward<const L extends FixedLayout, Given extends Nested, T = LeafOf<L, Given>>(
  layout: L,
  data: Given & Data<L, T>,
): Forwarded<L, T>
/* @__NO_SIDE_EFFECTS__ */
export function forward(layout: FixedLayout, data: unknown): unknown {
  const operations = operationsOf(layout)
  if (Array.isArray(layout)) layout.forEach(checkFixed)
  else checkFixed(layout)
  if (isBare(operations)) return data
  operations.some(data, ignore) // refuses data of another layout now, rather than at first use
  return new Proxy({}, new View(operations, data))
}
