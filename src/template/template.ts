import { hasFields, refuse } from '../common/check'
import { show } from '../common/show'
import { positionOn, readAxes } from './axes'
import { factories } from './factories'
import { mark, TEMPLATE_PROTOCOL } from './mark'
import type { Axes, Choice, Template } from './types/choice'

const enum State {
  Unmade,
  Making,
  Made,
}

/** A tree with one level per axis. It grows only as choices are used, so the axes bound its size. */
interface Slot {
  readonly next: Slot[]
  /** The axes' own values on the way here. */
  readonly chosen: readonly (readonly [name: string, value: unknown])[]
  /** Which choice this is, counting with the last axis varying fastest. */
  readonly index: number
  state: State
  instance: unknown
}

const emptySlot = (chosen: Slot['chosen'], index: number): Slot => ({
  next: [],
  chosen,
  index,
  state: State.Unmade,
  instance: undefined,
})

/**
 * Marks a function as a template, and returns it. The build plugin gives each direct call of it a copy, in any file,
 * with the arguments that it knows written in. Without the plugin it is the plain function.
 * @example
 * const step = template((n: number, down: boolean) => (down ? n - 1 : n + 1))
 * step(5, true) // => 4
 */
export function template<Fn extends (...args: never) => unknown>(fn: Fn): Fn
/**
 * Makes a function from a choice (one value on each axis) to an instance. An axis is an array or an enum;
 * one that holds `undefined` may be left out of a choice.
 * The factory runs once per choice,
 * on first use. The build plugin compiles a copy of the factory for each choice; without it an instance is
 * an ordinary closure, and no faster than a flag.
 * @throws RangeError, from the function, for a value that is not on its axis.
 * @example
 * const step = template({ down: [false, true] }, ({ down }) => (n: number) => (down ? n - 1 : n + 1))
 * step({ down: true })(5) // => 4
 */
export function template<const Of extends Axes, Factory extends (choice: Choice<Of>) => unknown>(
  axes: Of,
  factory: Factory,
): Template<Of, Factory>
/* @__NO_SIDE_EFFECTS__ */
export function template(this: unknown, given: unknown, factory?: unknown): unknown {
  if (typeof given === 'function' && factory === undefined) {
    return Array.isArray(this) && this[0] === TEMPLATE_PROTOCOL ? mark(given, ...this.slice(1)) : given
  }
  const axes = readAxes(given)
  const factoryAt = factories(this, axes, factory)
  const root = emptySlot([], 0)

  function make(slot: Slot): void {
    const choice = Object.fromEntries(slot.chosen)
    if (slot.state === State.Making) {
      throw new Error(`The factory asked for its own unfinished instance ${show(choice)}`)
    }
    slot.state = State.Making
    try {
      slot.instance = factoryAt(slot.index)(choice)
      slot.state = State.Made
    } finally {
      if (slot.state === State.Making) slot.state = State.Unmade
    }
  }

  return mark((choice: unknown) => {
    if (!hasFields(choice)) return refuse('A choice must be an object', choice)
    let slot = root
    for (const axis of axes) {
      const value = choice[axis.name]
      const position = positionOn(axis, value)
      if (position < 0) refuse(`The axis ${show(axis.name)} allows ${show(axis.values)}`, value, RangeError)
      slot = slot.next[position] ??= emptySlot(
        [...slot.chosen, [axis.name, axis.values[position]]],
        slot.index * axis.values.length + position,
      )
    }
    if (slot.state !== State.Made) make(slot)
    return slot.instance
  })
}
