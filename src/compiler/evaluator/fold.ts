/** Inside a copy of a template: writes choices in as literals and removes the branches that they rule out. */
import {
  bare,
  callOf,
  isFunction,
  isSpecifier,
  wrapped,
  type Call,
  type Node,
  type NodeOf,
} from '../analysis/syntax'
import { isWritten } from '../analysis/uses'
import { joined, type Part } from '../output/assemble'
import type { Rewrite, Writer } from '../output/writer'
import { caseName } from './calls'
import type { Constant } from './constants'
import { alwaysJumps, hoisted, withoutUnreachable } from './dead-code'
import { isInert } from './effects'
import { literal } from './operators'
import { isPrimitive, shortCircuits } from './values'

/**
 * The constant to write in for an expression: one that depends on a choice or, in a copy, on another file. The
 * engine already sees through the file's own constants.
 */
function chosen(node: Node, { constants, context }: Writer): Constant | undefined {
  const known = constants.known(node)
  const gains = isPrimitive(known) && (known.chosen || (!!context.notes && known.assumes.length > 0))
  return gains ? constants.relyOn(known) : undefined
}

/** The outcome of a test, if it is known. If not, the report is told why. */
function decided(test: Node, writer: Writer): Constant | undefined {
  const constant = chosen(test, writer)
  if (!constant) writer.context.notes?.remains(test, writer.constants)
  return constant
}

function inline(node: Node, value: unknown, { constants }: Writer): string {
  const { source } = constants.module
  const text = literal(value)
  // `1.toFixed()` does not parse, `return(a)===b` has no space to lean on, and a bare string is a directive.
  const standsAlone = node.parent?.type === 'ExpressionStatement'
  const touches = source[node.range[1]] === '.' || source[node.range[0]] === '(' || node.type !== 'Identifier'
  return standsAlone || (touches && typeof value === 'number') ? `(${text})` : touches ? ` ${text} ` : text
}

/** The branch that is left of `whole`. Where it matters, a comma keeps it from binding `this` or naming a function. */
function only(branch: Node, whole: Node, writer: Writer): Part {
  const isOperand = !!callOf(whole) || /^(Unary|TaggedTemplate)Expression$/.test(wrapped(whole).parent!.type)
  return [isOperand || takesName(branch) ? '(0, ' : '(', writer.write(branch), ')']
}

const takesName = (node: Node): boolean => isFunction(bare(node)) || bare(node).type === 'ClassExpression'

function foldIf({ test, consequent, alternate }: NodeOf<'IfStatement'>, writer: Writer): Part | undefined {
  const condition = decided(test, writer)
  if (!condition) return undefined
  const [kept, removed] = condition.value ? [consequent, alternate] : [alternate, consequent]
  return ['{ ', hoisted(removed ? [removed] : [], writer), kept ? writer.write(kept) : '', ' }']
}

function foldSwitch({ discriminant, cases }: NodeOf<'SwitchStatement'>, writer: Writer): Part | undefined {
  const subject = decided(discriminant, writer)
  const unknown = subject && cases.find(({ test }) => test && !writer.constants.of(test))?.test
  if (unknown) writer.context.notes?.remains(discriminant, writer.constants, unknown)
  if (!subject || unknown) return undefined
  let first = cases.findIndex(({ test }) => test && writer.constants.of(test)?.value === subject.value)
  if (first < 0) first = cases.findIndex(({ test }) => !test)
  const last = cases.findIndex(
    ({ consequent }, i) => i >= first && consequent.some((node) => alwaysJumps(node, writer)),
  )
  const kept = first < 0 ? [] : cases.slice(first, last < 0 ? undefined : last + 1)
  const removed = cases.filter((each) => !kept.includes(each)).flatMap(({ consequent }): Node[] => consequent)
  // All cases share one scope, so a declaration in a removed case may be used in a kept one.
  if (removed.some((node) => node.type.endsWith('Declaration') && !('kind' in node && node.kind === 'var')))
    return undefined
  const statements = kept.flatMap(({ consequent }) => consequent.map((statement) => writer.write(statement)))
  return ['switch (0) { default: ', hoisted(removed, writer), joined(statements, ';\n'), ' }']
}

function foldSelect(call: Call, writer: Writer): Part | undefined {
  const { constants } = writer
  if (call.arguments.length !== 2 || constants.module.libraryName(call.callee) !== 'select') return undefined
  const name = caseName(decided(call.arguments[0], writer)?.value)
  const cases = constants.propertiesOf(call.arguments[1])
  const picked = name === undefined ? undefined : cases?.get(name)
  if (!cases || !picked) return undefined
  // Every case is evaluated, so those that might have an effect stay.
  const kept = [...cases.values()].filter((each) => each === picked || !isInert(constants, each.value))
  if (kept.length === 1 && !takesName(picked.value)) return only(picked.value, call, writer)
  return [
    '(0, { ',
    joined(
      kept.map((each) => writer.write(each)),
      ', ',
    ),
    ` }[${literal(name)}])`,
  ]
}

/** The node with no constant written in. */
const asWritten = (node: Node, writer: Writer): Part => writer.with({ rewrite: () => undefined }).write(node)

export const fold: Rewrite = (node, writer) => {
  const { constants, context } = writer
  if (constants.bindings.size === 0 && !context.notes) return undefined
  // A bundler would try to load whatever constant came to stand there.
  if (isSpecifier(node, constants.module)) return asWritten(node, writer)
  const isValue = !node.type.startsWith('TSEnum') && !(node.type === 'MemberExpression' && isWritten(node))
  const constant = isValue ? chosen(node, writer) : undefined
  if (constant) return inline(node, constant.value, writer)
  switch (node.type) {
    case 'ConditionalExpression': {
      const test = decided(node.test, writer)
      return test && only(test.value ? node.consequent : node.alternate, node, writer)
    }
    case 'LogicalExpression': {
      const left = decided(node.left, writer)
      return left && !shortCircuits(node.operator, left.value) ? only(node.right, node, writer) : undefined
    }
    case 'BlockStatement':
      return withoutUnreachable(node, writer)
    case 'IfStatement':
      return foldIf(node, writer)
    case 'SwitchStatement':
      return foldSwitch(node, writer)
    case 'CallExpression':
      return foldSelect(node, writer)
    default:
      return undefined
  }
}
