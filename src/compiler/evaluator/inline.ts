/** Pastes the body of a small arrow in place of a call of it, where that is sure to mean the same. */
import type { Variable } from '@typescript-eslint/scope-manager'
import type { Module } from '../analysis/module'
import { bare, findAll, isSpecifier, ownerOf, type Node, type NodeOf } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import type { Writer } from '../output/writer'
import type { Binding } from './constants'
import { literal } from './operators'

type Arrow = NodeOf<'ArrowFunctionExpression'>

/**
 * What a parameter is given: a constant, a variable that keeps its value for good (`lasts`) or at least while the
 * body runs, or any other expression.
 */
export type Argument = { value: unknown } | { name: Part; lasts: boolean } | { code: Part }

/** In characters. A longer body gains little from being pasted, and may be pasted several times. */
const SMALL = 400

/** The declarations that stand before an arrow's result, if it has nothing else. */
function stepsOf({ body }: Arrow): [locals: NodeOf<'VariableDeclarator'>[], result: Node] | undefined {
  if (body.type !== 'BlockStatement') return [[], body]
  const last = body.body.at(-1)
  const locals = body.body
    .slice(0, -1)
    .flatMap((statement) =>
      statement.type === 'VariableDeclaration' && statement.kind === 'const'
        ? (statement.declarations as NodeOf<'VariableDeclarator'>[])
        : [undefined],
    )
  return last?.type === 'ReturnStatement' && last.argument && locals.every((local) => local !== undefined)
    ? [locals, last.argument]
    : undefined
}

const isCaptured = (variable: Variable, arrow: Arrow, module: Module): boolean =>
  module.usesOf(variable).some((use) => ownerOf(use) !== arrow)

/** Whether a plain variable can stand for it: one per call is not needed, and it is never read too early. */
function fitsTemporary(variable: Variable, arrow: Arrow, module: Module): boolean {
  const { node } = variable.defs[0] as unknown as { node: Node }
  const ready = node === arrow ? arrow.body.range[0] : node.range[1]
  return (
    module.isFixed(variable) &&
    !isCaptured(variable, arrow, module) &&
    module.usesOf(variable).every((use) => use.range[0] >= ready)
  )
}

/** Whether the pattern has no default, whose value could take its name from the variable. */
const isPlain = (pattern: Node): boolean =>
  pattern.type !== 'RestElement' && findAll(pattern, ({ type }) => type === 'AssignmentPattern').length === 0

/** The arrow's body as an expression. Its free names must mean the same where the result is put. */
export function paste(arrow: Arrow, args: readonly Argument[], writer: Writer): Part | undefined {
  const { module } = writer.constants
  const [locals, result] = stepsOf(arrow) ?? []
  if (!locals || !result || arrow.async || ![...arrow.params, ...locals.map(({ id }) => id)].every(isPlain))
    return undefined
  // A bundler would try to load whatever constant came to stand there.
  if (findAll(arrow, (node) => isSpecifier(node, module)).length > 0) return undefined

  const bindings = new Map<Variable, Binding>()
  const edits = new Map<Node, Part>()
  const direct = new Set<Node>()
  const variables = [arrow, ...locals].flatMap((node) => module.declaredBy(node))
  const stored = variables.filter((variable) => {
    const [declared] = variable.identifiers as unknown as Node[]
    const index = (arrow.params as Node[]).indexOf(declared)
    const given = index < 0 ? undefined : (args[index] ?? { value: undefined })
    if (!given || 'code' in given || !module.isFixed(variable)) return true
    if ('name' in given && !given.lasts && isCaptured(variable, arrow, module)) return true
    if ('value' in given) bindings.set(variable, given)
    for (const use of module.usesOf(variable))
      edits.set(use, 'name' in given ? given.name : `(${literal(given.value)})`)
    direct.add(declared)
    return false
  })
  if (!stored.every((variable) => fitsTemporary(variable, arrow, module))) return undefined
  for (const variable of stored) {
    const name = writer.temporary(variable.name)
    if (!name) return undefined
    for (const node of [variable.identifiers[0] as unknown as Node, ...module.usesOf(variable)])
      edits.set(node, name)
  }

  const inner = writer.editing(edits).with({ constants: writer.constants.with(bindings) })
  const target = (pattern: Node): Part => inner.with({ erasesTypes: true }).write(pattern)
  const textOf = (given: Argument = { value: undefined }): Part =>
    'value' in given ? literal(given.value) : 'name' in given ? given.name : ['(0, ', given.code, ')']
  const steps: Part[] = []
  // Every argument is evaluated before any is destructured.
  const destructured: Part[] = []
  for (let i = 0; i < Math.max(args.length, arrow.params.length); i++) {
    const param: Node | undefined = arrow.params[i]
    if (!param) steps.push(textOf(args[i]))
    else if (param.type === 'Identifier') {
      if (!direct.has(param)) steps.push([target(param), ' = ', textOf(args[i])])
    } else {
      const whole = writer.temporary('given')
      if (!whole) return undefined
      steps.push([`${whole} = `, textOf(args[i])])
      destructured.push([target(param), ` = ${whole}`])
    }
  }
  // A function would take its name from the variable.
  if (locals.some(({ init }) => /Function|Class/.test(bare(init!).type))) return undefined
  const declared = locals.map(({ id, init }): Part => [target(id), ' = ', inner.expression(init!)])
  const before = [...steps, ...destructured, ...declared]
  return ['(', joined([...(before.length > 0 ? before : ['0']), inner.expression(result)], ', '), ')']
}

/**
 * An expression that means `fn(...args)`, if `fn` is a small arrow whose body can be pasted in. Each argument is
 * evaluated once, in order. The result belongs in the scope where the arrow stood.
 */
export function inlineCall(fn: Node, args: readonly Part[], writer: Writer): Part | undefined {
  const arrow = bare(fn)
  if (arrow.type !== 'ArrowFunctionExpression' || arrow.body.range[1] - arrow.body.range[0] > SMALL)
    return undefined
  return paste(
    arrow,
    args.map((code) => ({ code })),
    writer,
  )
}
