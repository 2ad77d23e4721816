/** Narrows down the modes that a call of an order function can have, so that only their loops are pasted. */
import { ORDER_MODES } from '../../order/kernels/modes'
import { Flag, type Mode } from '../../order/kernels/rank'
import { functionAt } from '../analysis/bindings'
import type { Constants } from '../evaluator/constants'
import { bare, hasSpread, type Call, type Node } from '../analysis/syntax'

type Argument = Node | null | undefined

function directionsOf(direction: Argument, constants: Constants): Mode[] {
  const known = direction && constants.of(direction)
  return known ? [known.value === 'max' ? Flag.Max : 0] : [0, Flag.Max]
}

function sourcesOf(by: Argument, constants: Constants): Mode[] {
  if (!by) return [0]
  if (functionAt(constants.module, by)) return [Flag.Calls]
  const known = constants.of(by)
  return known ? [known.value === undefined ? 0 : Flag.Named] : [0, Flag.Calls, Flag.Named]
}

/** Every mode that the call can run in. It need not cover arguments that the run time refuses. */
export function modesAt(call: Call, name: string, constants: Constants): readonly Mode[] {
  const [first, second] = call.arguments
  const modes = (directions: Mode[], by: Argument): Mode[] =>
    directions.flatMap((direction) => sourcesOf(by, constants).map((source) => direction | source))
  if (hasSpread(call.arguments) || (!first && name !== 'extent')) return ORDER_MODES
  if (name === 'extent') return modes([0], first)
  if (name === 'minBy' || name === 'maxBy') return modes([name === 'maxBy' ? Flag.Max : 0], second)
  const order = bare(first)
  if (order.type === 'ArrayExpression' && order.elements.length > 1 && !hasSpread(order.elements))
    return [Flag.Calls | Flag.Compound]
  // An order that is not a constant may be an array of rules, unless a `by` that is surely given rules that out.
  const isDirection = constants.of(first) || !sourcesOf(second, constants).includes(0)
  return isDirection ? modes(directionsOf(first, constants), second) : ORDER_MODES
}

/** The mode of a call, if it can have only one. */
export function onlyModeAt(call: Call, name: string, constants: Constants): Mode | undefined {
  const modes = modesAt(call, name, constants)
  return modes.length === 1 ? modes[0] : undefined
}

/** Whether these options make a heap stable, if that is certain. */
function isStable(options: Argument, constants: Constants): boolean | undefined {
  if (!options) return false
  const properties = constants.propertiesOf(options)
  const stable = properties?.get('stable')
  const known = stable ? constants.of(stable.value) : properties && { value: false }
  return known && known.value === true
}

/** The mode of the heap that a call makes, if it can have only one. */
export function heapModeAt(call: Call, constants: Constants): Mode | undefined {
  const [order, second, third] = call.arguments
  const hasNoBy = second && !third && bare(second).type === 'ObjectExpression'
  const mode = onlyModeAt(hasNoBy ? { ...call, arguments: [order] } : call, 'heap', constants)
  if (mode === undefined) return undefined
  // After an array of rules, the second argument may be the options.
  const stable = isStable(hasNoBy || mode & Flag.Compound ? (third ?? second) : third, constants)
  if (stable === undefined) return undefined
  return stable ? mode | Flag.Stable : mode
}
