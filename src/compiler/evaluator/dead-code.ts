/** Removes code that cannot run, and keeps what it declares. */
import { findAll, isFunction, type Node, type NodeOf } from '../analysis/syntax'
import type { Part } from '../output/assemble'
import type { Writer } from '../output/writer'
import { isPrimitive } from './values'

/** Declares the `var`s of removed code, which the rest of its function can still see. */
export function hoisted(removed: Node[], { constants }: Writer): string {
  const ownScope = (node: Node): boolean =>
    isFunction(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock'
  const names = removed
    .flatMap((root) =>
      findAll(root, (node) => node.type === 'VariableDeclaration' && node.kind === 'var', ownScope),
    )
    .flatMap((declaration) => constants.module.declaredBy(declaration).map(({ name }) => name))
  return names.length > 0 ? `var ${[...new Set(names)].join(', ')}; ` : ''
}

const JUMPS = new Set(['BreakStatement', 'ContinueStatement', 'ReturnStatement', 'ThrowStatement'])

/** Whether control never reaches the end of a statement, given the choices in force. */
export function alwaysJumps(node: Node | null, writer: Writer): boolean {
  if (node?.type === 'BlockStatement') return node.body.some((each) => alwaysJumps(each, writer))
  if (node?.type !== 'IfStatement') return JUMPS.has(node?.type ?? '')
  const [then, otherwise] = [node.consequent, node.alternate].map((branch) => alwaysJumps(branch, writer))
  if (then === otherwise) return then
  const test = writer.constants.known(node.test)
  return isPrimitive(test) && (test.value ? then : otherwise) && !!writer.constants.relyOn(test)
}

/** A block without what follows a sure jump. */
export function withoutUnreachable(block: NodeOf<'BlockStatement'>, writer: Writer): Part | undefined {
  const { module } = writer.constants
  const last = block.body.slice(0, -1).findIndex((node) => alwaysJumps(node, writer))
  if (last < 0) return undefined
  const isKept = ({ type }: Node, i: number): boolean =>
    i <= last || type === 'FunctionDeclaration' || type.startsWith('TS')
  const removed = block.body.filter((node, i) => !isKept(node, i))
  if (removed.length === 0) return undefined
  // Code that stays may name these, and must still find them unset.
  const lexical = removed
    .filter(
      (node) =>
        node.type === 'ClassDeclaration' || (node.type === 'VariableDeclaration' && node.kind !== 'var'),
    )
    .flatMap((node) => module.declaredBy(node).map(({ name }) => name))
  const kept = block.body
    .filter(isKept)
    .map((node): Part => ['\n', writer.write(node), module.source[node.range[1] - 1] === ';' ? '' : ';'])
  return [
    '{',
    kept,
    '\n',
    hoisted(removed, writer),
    lexical.length > 0 ? `let ${[...new Set(lexical)].join(', ')}; ` : '',
    '}',
  ]
}
