import { canCompile, compile } from '#engine'
import type { Callable } from '../../common/check'
import { SITES_PER_KEY, textOf } from '../../engine/keys'
import { plan, rowByRow, type Row, type Step } from './plan'
import { printTable } from './print-table'
import { walker } from './walk'

const enum Most {
  Remembered = 512,
  /** Compiling a table costs about as much as trying its rows in turn this many times. */
  ColdCalls = 1000,
}

/** Code of the plan's own where that can be had, else the walker. */
function compiled(start: Step): Callable {
  // Tags, field names and handlers all arrive as arguments, so no string of the user's is ever text.
  const names = new Map<unknown, string>()
  const nameOf = (value: unknown): string =>
    names.get(value) ?? names.set(value, `k${names.size}`).get(value)!
  const body = printTable(start, {
    value: (value) => (Number.isInteger(value) ? `${value}` : nameOf(value)),
    operand: nameOf,
    arity: (handler) => handler.length,
  })
  const factory =
    body && compile<(...constants: unknown[]) => Callable>(`(${[...names.values()]})=>{${body}}`)
  return factory ? factory(...names.keys()) : walker(start)
}

const timesMade = new Map<string, number>()

/** Whether many tables like this one came before it, as they do when a function makes one at each call. */
function isRepeat(rows: Row[], fallback: Callable): boolean {
  const key = rows.length + textOf(rows[0]?.handler) + textOf(rows.at(-1)?.handler ?? fallback)
  const times = timesMade.get(key) ?? 0
  if (times >= SITES_PER_KEY) return true
  if (timesMade.size >= Most.Remembered) timesMade.clear()
  timesMade.set(key, times + 1)
  return false
}

/** A table that is neither planned nor compiled until it has been called often enough to repay that. */
function compiledOnceHot(rows: Row[], fallback: Callable): Callable {
  let calls = 0
  let run = walker(rowByRow(rows, fallback))
  return (...args) => {
    if (calls < Most.ColdCalls && ++calls === Most.ColdCalls) run = compiled(plan(rows, fallback))
    return run(...args)
  }
}

/** The function that calls the handler of the first matching row, or `fallback`. */
export function tableFunction(rows: Row[], fallback: Callable): Callable {
  if (!canCompile) return walker(plan(rows, fallback))
  return isRepeat(rows, fallback) ? compiledOnceHot(rows, fallback) : compiled(plan(rows, fallback))
}
