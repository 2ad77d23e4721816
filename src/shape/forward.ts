import { refuse, type Callable } from '../common/check'
import { isBare, operationsOf } from './shape'
import type { Forwarded, LeafOf, Nested } from './types/operations'
import type { Data, FixedLayout } from './types/data'

type Target = Record<PropertyKey, Callable>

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
  for (const layer of [layout].flat() as unknown[]) {
    if (layer === 'list' || typeof layer === 'object') {
      refuse('A forwarded layer must be "single", "pair", "value", "pointer" or a width', layer)
    }
  }
  if (isBare(operations)) return data
  const { map, every, leaves } = operations
  leaves(data) // refuses data of another layout now, rather than at first use
  const readOnly = (_: object, name: PropertyKey): never => refuse('A forwarded field is read-only', name)
  return new Proxy(
    {},
    {
      get(_, name) {
        const members = map(data, (leaf) => (leaf as Target)[name])
        if (!every(members, (member) => typeof member === 'function')) return members
        return (...args: unknown[]) => map(data, (leaf) => (leaf as Target)[name](...args))
      },
      has: (_, name) => every(data, (leaf) => name in Object(leaf)),
      set: readOnly,
      defineProperty: readOnly,
      deleteProperty: readOnly,
    },
  )
}
