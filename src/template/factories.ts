import { callable, type Callable } from '../common/check'
import type { Axis } from './axes'

/** An axis as the plugin saw it, with a hole for each value that is not a literal. */
type Assumed = readonly [name: string, values: readonly unknown[]]

const holds = (assumed: Assumed[], axes: Axis[]): boolean =>
  assumed.length === axes.length &&
  assumed.every(
    ([name, values], i) =>
      name === axes[i].name &&
      values.length === axes[i].values.length &&
      values.every((value, j) => Object.is(value, axes[i].values[j])),
  )

/**
 * Finds the factory for the choice at an index.
 *
 * The plugin writes `template.call(assumed, axes, copies)`, with a copy of the factory per choice. If the
 * axes sit in a variable they may have changed since the build; `assumed` then lists them, and the factory
 * as it was written follows the copies. Compiled code depends on this form, so it must keep working.
 */
export const factories = (receiver: unknown, axes: Axis[], given: unknown): ((index: number) => Callable) => {
  if (!Array.isArray(receiver) || !Array.isArray(given)) {
    callable(given, 'The factory')
    return () => given as Callable
  }
  const copiesFit = receiver.length === 0 || holds(receiver, axes)
  return (index) => given.at(copiesFit ? index : -1)
}
