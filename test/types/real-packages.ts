// Everyday programs over the types of real packages.
import { AST_NODE_TYPES as Type, type TSESTree } from '@typescript-eslint/types'
import type * as ES from 'estree'
import ts from 'typescript'
import { _, arrayOf, dispatch, instanceOf, is, match, oneOf, when } from 'static-dispatch'

// A printer
export const print: (node: ES.Node) => string = dispatch<[ES.Node]>()
  .returns<string>()
  .on([{ type: 'Literal', value: instanceOf(RegExp) }], ({ value }) => `/${value.source}/`)
  .on([{ type: 'Literal', value: is.string }], ({ value }) => `'${value.trim()}'`)
  .on([{ type: 'Identifier', name: when((name) => name.startsWith('_')) }], () => '_')
  .on([{ type: 'CallExpression', arguments: [] }], ({ callee }) => `${print(callee)}()`)
  .on([{ type: 'CallExpression', callee: { type: 'Super' } }], () => 'super(…)')
  .on([{ type: 'CallExpression', callee: { type: 'Identifier' } }], ({ callee }) => `${callee.name}(…)`)
  .on([{ type: 'CallExpression', callee: { type: 'ThisExpression' } }], () => 'this(…)')
  .on([{ type: 'CallExpression', callee: { type: 'MemberExpression' } }], ({ callee }) =>
    print(callee.property),
  )
  .on([{ type: 'CallExpression', callee: { type: 'ClassExpression' } }], ({ callee }) => print(callee.body))
  .on([{ type: 'ArrayExpression', elements: arrayOf({ type: 'Identifier' }) }], ({ elements }) =>
    elements.map(({ name }) => name).join(),
  )
  .on(
    [{ type: oneOf('BinaryExpression', 'LogicalExpression') }],
    ({ left, operator, right }) => print(left) + operator + print(right),
  )
  .cases('type', {
    Identifier: ({ name }) => name,
    Literal: ({ raw }) => raw ?? '',
    ReturnStatement: ({ argument }) => `return ${argument ? print(argument) : ''}`,
    Program: ({ body }) => body.map(print).join('\n'),
  })
  .otherwise(({ type }) => `<${type}>`)

// A visitor over enum tags
export const declared = (node: TSESTree.Node): string[] =>
  match(node)
    .on({ type: Type.VariableDeclarator, id: { type: Type.Identifier } }, ({ id }) => [id.name])
    .on({ type: Type.FunctionDeclaration, id: is.object }, ({ id }) => [id.name])
    .cases('type', {
      [Type.VariableDeclaration]: ({ declarations }) => declarations.flatMap(declared),
      [Type.TSInterfaceDeclaration]: ({ id }) => [id.name],
    })
    .otherwise(() => [])

// A table over a large numeric enum
const fold = dispatch<[ts.SyntaxKind, number, number]>()
  .on([ts.SyntaxKind.PlusToken], (_plus, a, b) => a + b)
  .on([ts.SyntaxKind.SlashToken, _, 0], () => null)
  .on([oneOf(ts.SyntaxKind.LessThanToken, ts.SyntaxKind.GreaterThanToken)], (_order, a, b) => a < b)
  .otherwise(() => undefined)
export const sum: number = fold(ts.SyntaxKind.PlusToken, 1, 2)
export const nameOf = (node: ts.Node): string =>
  match(node)
    .on(when(ts.isIdentifier), ({ text }) => text)
    .on({ kind: ts.SyntaxKind.ThisKeyword }, () => 'this')
    .otherwise(() => '')

// A reducer, and a state machine stepped in a loop
type Download = { state: 'idle' } | { state: 'busy'; bytes: number } | { state: 'failed'; reason: string }
type Signal = { type: 'start' } | { type: 'chunk'; size: number } | { type: 'error'; reason: string }

const step = dispatch<[Download, Signal]>()
  .returns<Download>()
  .on([{ state: oneOf('idle', 'failed') }, { type: 'start' }], () => ({ state: 'busy', bytes: 0 }))
  .on([{ state: 'busy' }, { type: 'chunk' }], (busy, { size }) => ({ ...busy, bytes: busy.bytes + size }))
  .on([_, { type: 'error' }], (_any, { reason }) => ({ state: 'failed', reason }))
  .otherwise((download) => download)

export const reduced = (signals: Signal[]): Download => signals.reduce(step, { state: 'idle' })

export function stepped(signals: Signal[]): Download {
  let download: Download = { state: 'idle' }
  for (const signal of signals) {
    const next = step(download, signal)
    if (next.state === 'failed') break
    download = next
  }
  for (const signal of signals) {
    download = match(download, signal)
      .returns<Download>()
      .on([{ state: 'busy' }, { type: 'error' }], () => ({ state: 'idle' }))
      .otherwise(step)
  }
  return download
}
