/** Applies the evaluator to the library's own code. Runs when the library is built, and is not part of the package. */
import { functionAt } from '../analysis/bindings'
import type { Module } from '../analysis/module'
import { parse } from '../analysis/parse'
import { findAll, hasSpread, ownerOf, type Call, type Node } from '../analysis/syntax'
import { Constants } from '../evaluator/constants'
import { fold } from '../evaluator/fold'
import { paste, type Argument } from '../evaluator/inline'
import { repeatBody } from '../evaluator/unroll'
import { Assembly, type Part } from '../output/assemble'
import { Unit } from '../output/unit'
import { Writer, type Rewrite } from '../output/writer'
import { restoreConstants } from './constants'

const changesVariable = ({ type }: Node): boolean =>
  type === 'AssignmentExpression' || type === 'UpdateExpression'

/** The names that a piece of code declares anywhere inside it. */
const declaredIn = (root: Node, module: Module): string[] =>
  findAll(root, () => true).flatMap((node) => module.declaredBy(node).map(({ name }) => name))

function argumentFor(node: Node, call: Call, shadowed: string[], writer: Writer): Argument {
  const { module } = writer.constants
  const constant = writer.constants.of(node)
  if (constant) return { value: constant.value }
  const variable = module.variableAt(node)
  if (variable && (!shadowed.includes(variable.name) || writer.context.edits?.has(node))) {
    const writes = module.usesOf(variable).filter((use) => module.referenceAt(use)?.isWrite())
    const isSteady =
      writes.every((use) => ownerOf(use) === ownerOf(call)) && findAll(call, changesVariable).length === 0
    if (writes.length === 0 || isSteady) return { name: writer.write(node), lasts: writes.length === 0 }
  }
  return { code: writer.write(node) }
}

function pasteHelper(
  call: Call,
  only: readonly string[] | undefined,
  open: Set<Node>,
  writer: Writer,
): Part | undefined {
  const { module } = writer.constants
  const helper = functionAt(module, call.callee)
  if (helper?.type !== 'ArrowFunctionExpression' || ownerOf(helper) || open.has(helper)) return undefined
  if (hasSpread(call.arguments) || (only && !only.includes(module.variableAt(call.callee)?.name ?? '')))
    return undefined
  // The helper may end up inside any function that is being written, so none of them may shadow what it reads.
  const outermost = (node: Node): Node => (ownerOf(node) ? outermost(ownerOf(node)!) : node)
  const locals = [call, ...open].flatMap((node) => declaredIn(outermost(node), module))
  const isFree = (node: Node): boolean =>
    !!module.referenceAt(node) && !module.variableAt(node)?.scope.upper?.upper
  if (findAll(helper, isFree).some((node) => locals.includes((node as { name: string }).name)))
    return undefined

  const inner = findAll(helper.body, (node) => ownerOf(node) !== helper).flatMap((node) =>
    module.declaredBy(node).map(({ name }) => name),
  )
  const shadowed = [
    ...inner,
    ...findAll(helper.body, (node) => 'params' in node).flatMap((node) =>
      module.declaredBy(node).map(({ name }) => name),
    ),
  ]
  const args = call.arguments.map((node) => argumentFor(node, call, shadowed, writer))
  open.add(helper).add(call)
  const pasted = paste(helper, args, writer)
  open.delete(helper)
  open.delete(call)
  return pasted
}

/**
 * Pastes in each call of a top-level arrow, or of those that `only` names, with constant arguments folded. No
 * minifier does that inside a loop, and in Chromium, Firefox and Bun a loop that calls them is several times slower.
 * Unless `only` is given, the body of each `for (;; step)` loop is repeated too.
 */
export function specialise(bundle: string, only?: readonly string[]): string {
  const code = restoreConstants(bundle)
  const module = parse({ code, file: 'kernel.mjs' }) as Module
  const open = new Set<Node>()
  const rewrite: Rewrite = (node, writer) =>
    fold(node, writer) ??
    (node.type === 'CallExpression' ? pasteHelper(node, only, open, writer) : undefined) ??
    (only ? undefined : repeatBody(node, writer))
  const writer = new Writer(new Unit(module, 1), { rewrite, constants: new Constants(module) })
  return new Assembly(module, writer.inside(module.program, { start: 0, end: code.length })).code
}
