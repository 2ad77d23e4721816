/** Prints the receiver that holds a call's private kernels. `order/site-kernels.ts` has the other side. */
import type { KernelName } from '../../order/kernels/modes'
import { printKernel } from '../../order/kernels/print-kernel'
import { Flag } from '../../order/kernels/rank'
import { ORDER_PROTOCOL } from '../../order/site-kernels'
import type { Call } from '../analysis/syntax'
import type { Constants } from '../evaluator/constants'
import { elementsOf, plainOptionsAt, type Modes, type Order } from './order-modes'

/** The kernels that a call needs, each with the rules that get a copy of it. */
export type Needs = Partial<Record<KernelName, readonly Modes[]>>

/** An order that is not written out gets kernels for this many rules. Later ones only break rare ties. */
const UNKNOWN_RULES: readonly Modes[] = [[], [], []]

function heapNeeds(call: Call, order: Order, constants: Constants): Needs {
  const rules = (order ?? UNKNOWN_RULES).map((modes) => modes.filter((mode) => !(mode & Flag.Compares)))
  const written = plainOptionsAt(call, constants)
  // A name or a function after a direction is a `by`. Any other last argument may be the options.
  const isSpelledOut =
    !!written ||
    (!!order && call.arguments.length === 1) ||
    (rules[0].length > 0 && !elementsOf(call.arguments[0]))
  const option = (name: string): boolean | undefined => {
    const given = written?.get(name)
    const known = given ? constants.of(given.value) : isSpelledOut ? { value: false } : undefined
    return known && !!known.value
  }
  const [stable, unique] = [option('stable'), option('unique')]
  const count = order?.length ?? 1
  const needsColumns = unique || count > (stable ? 1 : 2)
  const isKnown =
    unique === false && (count === 1 || stable === false) && rules.every((modes) => modes.length > 0)
  const isPlain = !needsColumns && isKnown
  const extra = count > 1 ? Flag.Paired : stable ? Flag.Stable : 0
  const plainModes =
    !order || (count === 1 && stable === undefined) ? [] : rules[0].map((mode) => mode | extra)
  return {
    ...(!needsColumns && { plainHeap: [plainModes] }),
    // A stable heap has one more rule, whose key function counts.
    ...(!isPlain && { column: order && stable !== false ? [...rules, [Flag.Calls]] : rules }),
  }
}

export function needsOf(call: Call, name: string, order: Order, constants: Constants): Needs {
  const rules = order ?? UNKNOWN_RULES
  const [first, ...later] = rules
  switch (name) {
    case 'heap':
      return heapNeeds(call, order, constants)
    case 'comparator':
      return { compare: rules }
    case 'sorted':
      return { column: rules }
    case 'top':
      return { sift: [first], column: rules }
    case 'extent':
      return { bounds: [first] }
    default:
      return {
        ...((!order || later.length === 0) && { search: [first] }),
        ...(later.length > 0 && { contest: [first], judge: later }),
      }
  }
}

/** `extra` is the text of any further fields. */
export function printSite(needs: Needs, ...extra: string[]): string {
  const fields = Object.entries(needs).map(
    ([name, rules]) => `${name}:[${rules.map((modes) => printKernel(name as KernelName, modes))}]`,
  )
  return `[${JSON.stringify(ORDER_PROTOCOL)},{${[...fields, ...extra]}}]`
}
