/** Reads what it can of the order in a call, so that only the kernels that it can need are pasted. */
import { Flag, type Mode } from '../../order/kernels/rank'
import { functionAt } from '../analysis/bindings'
import { bare, hasSpread, type Call, type Node } from '../analysis/syntax'
import type { Constants } from '../evaluator/constants'

type Argument = Node | null | undefined

/** The one or two modes that a rule can have. Empty if it is not known how its keys are read or compared. */
export type Modes = readonly Mode[]

/** The modes of each rule, or `undefined` if not even their number is known. */
export type Order = readonly Modes[] | undefined

function directionsOf(direction: Argument, constants: Constants): Modes {
  const known = direction && constants.of(direction)
  return known ? [known.value === 'max' ? Flag.Max : 0] : [0, Flag.Max]
}

function sourceOf(by: Argument, constants: Constants): Mode | undefined {
  if (!by) return 0
  if (functionAt(constants.module, by)) return Flag.Calls
  const known = constants.of(by)
  return known && (known.value === undefined ? 0 : Flag.Named)
}

function modesOf(directions: Modes, [by, options]: Argument[], constants: Constants): Modes {
  const source = sourceOf(by, constants)
  if (source === undefined || (options && !constants.propertiesOf(options)?.has('compare'))) return []
  return directions.map((direction) => direction | source | (options ? Flag.Compares : 0))
}

const ruleOf = ([direction, ...rest]: Argument[], constants: Constants): Modes =>
  modesOf(directionsOf(direction, constants), rest, constants)

export function elementsOf(expression: Argument): Argument[] | undefined {
  const node = expression && bare(expression)
  return node?.type === 'ArrayExpression' && !hasSpread(node.elements) ? node.elements : undefined
}

function orderOf(args: Argument[], constants: Constants): Order {
  const [first, by] = args
  const rules = elementsOf(first)?.map(elementsOf)
  // No rules at all are run as one, whose key function gives every item the same key.
  if (rules?.length === 0) return [[Flag.Calls]]
  if (rules) return rules.map((rule) => (rule ? ruleOf(rule, constants) : []))
  // An order that is not a constant may be an array of rules, unless a `by` that is surely given rules that out.
  return (first && constants.of(first)) || sourceOf(by, constants) ? [ruleOf(args, constants)] : undefined
}

/** A heap's options, if they are written out and have no `compare`. They then have no bearing on its modes. */
export function plainOptionsAt(
  { arguments: args }: Call,
  constants: Constants,
): ReturnType<Constants['propertiesOf']> {
  // A heap ignores what comes after its third argument.
  const properties = args.length === 2 || args.length === 3 ? constants.propertiesOf(args.at(-1)!) : undefined
  return properties?.has('compare') ? undefined : properties
}

/** The order that a call gives. This need not cover arguments that the run time refuses. */
export function orderAt(call: Call, name: string, constants: Constants): Order {
  const args: Argument[] = call.arguments
  const hasOneRule = name === 'extent' || name === 'minBy' || name === 'maxBy'
  if (hasSpread(call.arguments)) return hasOneRule ? [[]] : undefined
  if (hasOneRule)
    return [modesOf([name === 'maxBy' ? Flag.Max : 0], name === 'extent' ? args : args.slice(1), constants)]
  const endsInOptions = name === 'heap' && plainOptionsAt(call, constants)
  return orderOf(endsInOptions ? args.slice(0, -1) : args, constants)
}
