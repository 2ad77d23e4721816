import { builder } from './builder'
import type { BoxOf } from './types/box'
import type { DispatchBuilder } from './types/table'

/**
 * Starts a table over arguments of types `Args`. The first matching row wins. The checker narrows each
 * handler's arguments, rejects missing and unreachable rows, and picks the result type of each call.
 * @example
 * type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
 * const width = dispatch<[Shape]>()
 *   .on([{ kind: 'circle' }], (circle) => 2 * circle.radius)
 *   .on([{ kind: 'square' }], (square) => square.side)
 *   .exhaustive()
 * width({ kind: 'circle', radius: 2 }) // => 4
 */
export function dispatch<Args extends readonly unknown[]>(): DispatchBuilder<Args, BoxOf<Args>, []>
/* @__NO_SIDE_EFFECTS__ */
export function dispatch(): unknown {
  return builder()
}
