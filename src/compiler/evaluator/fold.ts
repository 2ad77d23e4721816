/** Inside a copy of a factory: writes choices in as literals and removes the branches that they rule out. */
import { caseName, shortCircuits, type Constant } from './constants'
import { isInert } from './effects'
import { literal } from './operators'
import { bare, findAll, isFunction, type Call, type Node, type NodeOf } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import type { Rewrite, Writer } from '../output/writer'

function chosen(node: Node, { constants }: Writer): Constant | undefined {
  const constant = constants.of(node)
  return constant?.chosen ? constant : undefined
}

function inline(node: Node, value: unknown, { constants }: Writer): string {
  const { source } = constants.module
  const text = literal(value)
  // `1.toFixed()` does not parse, `return(a)===b` has no space to lean on, and a bare string is a directive.
  const standsAlone = node.parent?.type === 'ExpressionStatement'
  const touches = source[node.range[1]] === '.' || source[node.range[0]] === '(' || node.type !== 'Identifier'
  return standsAlone || (touches && typeof value === 'number') ? `(${text})` : touches ? ` ${text} ` : text
}

/** A branch as a value only. The comma keeps it from binding `this`, or naming an anonymous function. */
const only = (branch: Node, writer: Writer): Part => ['(0, ', writer.write(branch), ')']

/** Declares the `var`s of removed code, which the rest of its function can still see. */
function hoisted(removed: Node[], { constants }: Writer): string {
  const ownScope = (node: Node): boolean =>
    isFunction(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock'
  const names = removed
    .flatMap((root) =>
      findAll(root, (node) => node.type === 'VariableDeclaration' && node.kind === 'var', ownScope),
    )
    .flatMap((declaration) => constants.module.declaredBy(declaration).map(({ name }) => name))
  return names.length > 0 ? `var ${[...new Set(names)].join(', ')}; ` : ''
}

function foldIf({ test, consequent, alternate }: NodeOf<'IfStatement'>, writer: Writer): Part | undefined {
  const condition = chosen(test, writer)
  if (!condition) return undefined
  const [kept, removed] = condition.value ? [consequent, alternate] : [alternate, consequent]
  return ['{ ', hoisted(removed ? [removed] : [], writer), kept ? writer.write(kept) : '', ' }']
}

const JUMPS = new Set(['BreakStatement', 'ContinueStatement', 'ReturnStatement', 'ThrowStatement'])

const endsInJump = (statements: Node[]): boolean =>
  statements.some((node) => JUMPS.has(node.type) || (node.type === 'BlockStatement' && endsInJump(node.body)))

function foldSwitch({ discriminant, cases }: NodeOf<'SwitchStatement'>, writer: Writer): Part | undefined {
  const subject = chosen(discriminant, writer)
  if (!subject || !cases.every(({ test }) => !test || writer.constants.of(test))) return undefined
  let first = cases.findIndex(({ test }) => test && writer.constants.of(test)?.value === subject.value)
  if (first < 0) first = cases.findIndex(({ test }) => !test)
  const last = cases.findIndex(({ consequent }, i) => i >= first && endsInJump(consequent))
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
  const name = caseName(chosen(call.arguments[0], writer)?.value)
  const cases = constants.propertiesOf(call.arguments[1])
  const picked = name === undefined ? undefined : cases?.get(name)
  if (!cases || !picked) return undefined
  // Every case is evaluated, so those that might have an effect stay.
  const kept = [...cases.values()].filter((each) => each === picked || !isInert(constants, each.value))
  const value = bare(picked.value)
  const takesName = isFunction(value) || value.type === 'ClassExpression'
  if (kept.length === 1 && !takesName) return only(picked.value, writer)
  return [
    '(0, { ',
    joined(
      kept.map((each) => writer.write(each)),
      ', ',
    ),
    ` }[${literal(name)}])`,
  ]
}

export const fold: Rewrite = (node, writer) => {
  if (writer.constants.bindings.size === 0) return undefined
  const constant = chosen(node, writer)
  if (constant) return inline(node, constant.value, writer)
  switch (node.type) {
    case 'ConditionalExpression': {
      const test = chosen(node.test, writer)
      return test && only(test.value ? node.consequent : node.alternate, writer)
    }
    case 'LogicalExpression': {
      const left = chosen(node.left, writer)
      return left && !shortCircuits(node.operator, left.value) ? only(node.right, writer) : undefined
    }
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
