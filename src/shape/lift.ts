import { refuse, type Callable } from '../common/check'
import { callback } from './checks'
import { isBare, operationsOf } from './layouts'
import type { EachAsData } from './types/operations'
import type { Data, Layout } from './types/data'

/**
 * Turns a function of leaves into a function of data, applied leaf by leaf. `lift('single', fn)` is `fn`.
 * @example
 * const add = lift('pair', (a: number, b: number) => a + b)
 * add([1, 2], [10, 20]) // => [11, 22]
 */
export function lift<const L extends Layout, Args extends unknown[], Result>(
  layout: L,
  fn: (...args: Args) => Result,
): (...args: EachAsData<L, Args>) => Data<L, Result>
/* @__NO_SIDE_EFFECTS__ */
export function lift(layout: unknown, fn: Callable): unknown {
  const operations = operationsOf(layout)
  callback(fn)
  if (isBare(operations)) return fn
  const { map, zip } = operations
  return (...args: unknown[]) => {
    let count = args.length
    // An optional argument given as `undefined` is absent, not data.
    while (count > 0 && args[count - 1] === undefined) count--
    if (count === 1) return map(args[0], fn)
    if (count === 2) return zip(args[0], args[1], fn)
    if (count === 0) refuse('A lifted function needs at least one argument', args)
    let gathered = zip(args[0], args[1], (a, b) => [a, b])
    for (let i = 2; i < count; i++) {
      gathered = zip(gathered, args[i], (leaves, leaf) => [...(leaves as unknown[]), leaf])
    }
    return map(gathered, (leaves) => fn(...(leaves as unknown[])))
  }
}
