/** Keeps rewritten code from being read in another way than its source was. */
import { nameOf, type Node, type NodeOf } from '../analysis/syntax'
import type { Part } from './assemble'

const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'TSModuleBlock'])

/** Whether the node is one of a list of statements, so that another may be put before it. */
export const isListed = (node: Node): boolean =>
  node.parent?.type === 'SwitchCase'
    ? node.parent.test !== node
    : STATEMENT_LISTS.has(node.parent?.type ?? '')

const SEMICOLON_ENDED = new Set([
  'ExpressionStatement',
  'ReturnStatement',
  'ThrowStatement',
  'BreakStatement',
  'ContinueStatement',
  'VariableDeclaration',
  'ExportDefaultDeclaration',
  'PropertyDefinition',
  'AccessorProperty',
])

const isLoopHead = (node: Node): boolean =>
  !!node.parent?.type.startsWith('For') && (node.parent as { body?: Node }).body !== node

const startsAt = (part: Part, position: number): boolean =>
  Array.isArray(part)
    ? startsAt(part[0], position)
    : typeof part === 'object' && 'start' in part && part.start === position

/** Where the source leaned on automatic semicolons, a changed statement must not join the line beside it. */
export function endStatement(node: Node, part: Part, source: string): Part {
  if (!SEMICOLON_ENDED.has(node.type) || isLoopHead(node)) return part
  const opens = node.type === 'ExpressionStatement' && isListed(node) && !startsAt(part, node.range[0])
  return [opens ? ';' : '', part, source[node.range[1] - 1] === ';' ? '' : ';']
}

/** `{ name }` with another value. */
export function expandShorthand({ key }: NodeOf<'Property'>, value: Part | undefined): Part | undefined {
  const name = nameOf(key, false)
  return value === undefined ? undefined : [name === '__proto__' ? '["__proto__"]: ' : `${name}: `, value]
}

const OPEN_ENDED =
  /^(Array|Sequence|Call|New|Binary|Logical|Assignment|Conditional|Unary|ArrowFunction)Expression$|^SpreadElement$/

/**
 * TypeScript reads `a < b, c > (d)` as a generic call, and writing a constant in can make that of two comparisons.
 * A `<` in parentheses cannot open a list of types.
 */
export function keepComparison(node: Node, part: Part | undefined, source: string): Part | undefined {
  if (node.type !== 'BinaryExpression' || (node.operator !== '<' && node.operator !== '<<')) return part
  let whole: Node = node
  while (OPEN_ENDED.test(whole.parent?.type ?? '')) whole = whole.parent!
  const [start, end] = node.range
  return source.slice(end, whole.range[1]).includes('>') ? ['(', part ?? { start, end }, ')'] : part
}
