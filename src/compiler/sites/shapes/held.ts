/**
 * A shape or a view in a `const` is compiled where it is used. What it was made of is kept in constants beside it:
 * `const layer = arity, lanes = shape(layer)`.
 */
import { js, list, type Code } from '../../../shape/print/code'

import type { Module } from '../../analysis/module'
import { withExport, wrapped, type Call, type Node, type NodeOf } from '../../analysis/syntax'
import { isInitialised } from '../../analysis/timing'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'
import type { Holder } from './cases'
import { readLayout, type Layout } from './layout'
import { SiteScope } from './scope'

export type Declarator = NodeOf<'VariableDeclarator'>

const asConst = (node: Node | undefined): Declarator | undefined =>
  node?.type === 'VariableDeclarator' && node.parent.kind === 'const' ? node : undefined

/** The `const` that an identifier reads. */
export const constAt = (use: Node, module: Module): Declarator | undefined =>
  asConst(module.declarationOf(module.variableAt(use)))

/** The `const` that is set to this expression. */
export const constOf = (value: Node): Declarator | undefined => asConst(wrapped(value).parent)

export const isExported = ({ parent }: Declarator): boolean => withExport(parent) !== parent

export const isTopLevel = ({ parent }: Declarator): boolean => withExport(parent).parent?.type === 'Program'

/** Whether constants can stand beside it, and be seen from the code being written. */
export const hasNeighbours = (declarator: Declarator, { unit, constants }: Writer): boolean =>
  !isExported(declarator) && (constants.module === unit.module || !isTopLevel(declarator))

/** The layout of a held value. It relies on no other file, so that the declaration and each use agree on it. */
export const heldLayout = (maker: Call, { constants }: Writer): Layout | string =>
  readLayout(maker, constants.assuming(undefined))

/** Names the constant that keeps the value of an argument. */
export const neighbours =
  ({ unit, constants }: Writer): Holder =>
  (node) =>
    unit.once(`held ${constants.module.file} ${node.range}`, () => unit.name('held'))

/** The declarator with a new value, after a constant for each of `kept`. */
export function declareHeld(
  declarator: Declarator,
  kept: readonly Node[],
  value: Code,
  writer: Writer,
): Part {
  const scope = new SiteScope(writer)
  const before = kept.map((node) => js`${neighbours(writer)(node)}=${scope.valueOf(node)}`)
  return list([...before, js`${writer.write(declarator.id)}=${value}`]) as Part
}

/** Reads the variable if that could throw for being too early, as the source does. */
export function mention(use: Node, scope: SiteScope): void {
  if (!isInitialised(scope.writer.constants.module, use)) scope.first(scope.valueOf(use))
}

/** Evaluates the unknown layers of a layout that is written at the site. */
export function holdLayers({ unknown }: Layout, scope: SiteScope): Holder {
  const names = new Map(unknown.map((node, i) => [node, scope.hold(`layer${i}_`, node)]))
  return (node) => names.get(node)!
}
