import { canCompile, compile } from '#engine'
import type { Callable } from '../common/check'
import type { Step } from './plan'
import { printTable } from './print-table'
import { walker } from './walk'

function compiled(plan: Step): Callable | undefined {
  // Tags, field names and handlers all arrive as arguments, so nothing of the user's is ever text.
  const names = new Map<unknown, string>()
  const nameOf = (value: unknown): string =>
    names.get(value) ?? names.set(value, `k${names.size}`).get(value)!
  const body = printTable(plan, { value: nameOf, handler: nameOf, arity: (handler) => handler.length })
  const factory =
    body && compile<(...constants: unknown[]) => Callable>(`(${[...names.values()]})=>{${body}}`)
  return factory ? factory(...names.keys()) : undefined
}

/** The function that runs a plan: code of its own where that can be had, else the walker. */
export const tableFunction = (plan: Step): Callable => (canCompile && compiled(plan)) || walker(plan)
