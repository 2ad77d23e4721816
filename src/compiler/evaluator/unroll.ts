/** Writes loops out, pass by pass. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { findAll, isFunction, ownerOf, type Node, type NodeOf } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import type { Rewrite } from '../output/writer'
import type { Constants } from './constants'
import { hoisted } from './dead-code'
import { BINARY, literal } from './operators'
import { derive, fieldOf, isPrimitive, itemsOf, plain, type Known } from './values'

const enum Most {
  Passes = 16,
  /** Characters of source that a loop may come to, with the loops around it. Engines do not optimise a huge function. */
  Size = 8000,
}

type Loop = NodeOf<'ForStatement' | 'ForOfStatement'>

/** The loop's own variables in one pass. */
type Pass = Map<Variable, Known>

/** The variables of the loop's head, if only the head sets them and each pass can have its own. */
function countersOf(loop: Loop, head: Node | null, { module }: Constants): Variable[] | undefined {
  if (head?.type !== 'VariableDeclaration' || head.kind.endsWith('using')) return undefined
  if (!head.declarations.every(({ id }) => id.type === 'Identifier')) return undefined
  const isInside = (node: Node, { range }: Node): boolean =>
    node.range[0] >= range[0] && node.range[1] <= range[1]
  const fits = (use: Node): boolean =>
    !(module.referenceAt(use)?.isWrite() && isInside(use, loop.body)) &&
    // All passes share a `var`, which a closure or later code would notice.
    (head.kind !== 'var' || (isInside(use, loop) && ownerOf(use) === ownerOf(loop)))
  const counters = module.declaredBy(head)
  return counters.every((each) => each.defs.length === 1 && module.usesOf(each).every(fits))
    ? counters
    : undefined
}

/** The counters after the loop's update. */
function advance(update: Node | null, pass: Pass, constants: Constants): Pass | undefined {
  if (update?.type === 'SequenceExpression')
    return update.expressions.reduce<Pass | undefined>(
      (sofar, each) => sofar && advance(each, sofar, constants),
      pass,
    )
  const target =
    update?.type === 'UpdateExpression'
      ? update.argument
      : update?.type === 'AssignmentExpression' && update.left
  const counter = target && constants.module.variableAt(target)
  if (!counter || !pass.has(counter) || (counter.defs[0].parent as { kind: string }).kind === 'const')
    return undefined
  let next: Known | undefined
  if (update?.type === 'UpdateExpression') {
    const step = update.operator === '++' ? -1 : 1
    next = derive(
      [pass.get(counter)],
      (n: number) => n - (typeof n === 'bigint' ? (BigInt(step) as never) : step),
    )
  } else if (update?.type === 'AssignmentExpression') {
    const right = constants.with(pass).of(update.right)
    const operate = BINARY[update.operator.slice(0, -1)]
    next = update.operator === '=' ? right : operate && derive([pass.get(counter), right], operate)
  }
  return next && new Map([...pass, [counter, next]])
}

function countedPasses(loop: NodeOf<'ForStatement'>, constants: Constants): Pass[] | undefined {
  const counters = countersOf(loop, loop.init, constants)
  if (!counters || !loop.test) return undefined
  let pass: Pass | undefined = new Map()
  for (const counter of counters) {
    const { init } = constants.module.declarationOf(counter) as NodeOf<'VariableDeclarator'>
    const first: Known | undefined = init ? constants.with(pass).of(init) : undefined
    if (!first) return undefined
    pass.set(counter, first)
  }
  for (
    const passes: Pass[] = [];
    pass && passes.length <= Most.Passes;
    pass = advance(loop.update, pass, constants)
  ) {
    const goesOn = constants.with(pass).of(loop.test)
    if (!goesOn?.value) return goesOn && passes
    passes.push(pass)
  }
  return undefined
}

function listedPasses(loop: NodeOf<'ForOfStatement'>, constants: Constants): Pass[] | undefined {
  const [counter] = (!loop.await && countersOf(loop, loop.left, constants)) || []
  const list = counter && constants.known(loop.right)
  const items = itemsOf(list)
  if (!items?.every(isPrimitive) || items.length > Most.Passes) return undefined
  return [fieldOf(list, plain('length')), ...items].every((each) => constants.relyOn(each))
    ? items.map((item) => new Map([[counter, item]]))
    : undefined
}

/** The statements in a loop's body that leave this loop or its pass. */
function jumpsOf(loop: Loop): NodeOf<'BreakStatement' | 'ContinueStatement'>[] {
  const labels: string[] = []
  for (let node: Node = loop; node.parent?.type === 'LabeledStatement'; node = node.parent)
    labels.push(node.parent.label.name)
  const isJump = (node: Node): node is NodeOf<'BreakStatement' | 'ContinueStatement'> =>
    node.type === 'BreakStatement' || node.type === 'ContinueStatement'
  return findAll(loop.body, isJump, (node) => isFunction(node) || node.type === 'ClassBody')
    .filter(isJump)
    .filter((jump) => {
      if (jump.label) return jump.type === 'ContinueStatement' && labels.includes(jump.label.name)
      let target: Node = jump.parent
      while (
        !/^(For|While|DoWhile)/.test(target.type) &&
        !(target.type === 'SwitchStatement' && jump.type === 'BreakStatement')
      )
        target = target.parent!
      return target === loop
    })
}

/** In a copy of a template, replaces a loop of a few known passes with a block for each. */
export const unroll: Rewrite = (loop, writer) => {
  const { unit, constants, context } = writer
  if (!context.notes || (loop.type !== 'ForStatement' && loop.type !== 'ForOfStatement')) return undefined
  const passes = loop.type === 'ForStatement' ? countedPasses(loop, constants) : listedPasses(loop, constants)
  if (!passes) return undefined
  const size = (loop.body.range[1] - loop.body.range[0]) * passes.length
  const repeats = context.repeats ?? 1
  if (size * repeats > Most.Size || !unit.spend(size)) return void context.notes.staysLoop(loop, constants)

  const jumps = jumpsOf(loop)
  const [exit, next] = jumps.length > 0 ? [unit.name('loop'), unit.name('pass')] : []
  const inner = writer
    .editing(jumps.map((jump) => [jump, `break ${jump.type === 'BreakStatement' ? exit : next};`]))
    .with({ copies: writer.copies * passes.length, repeats: repeats * passes.length })
  const blocks = passes.map((pass): Part => {
    const counters = [...pass].map(([{ name }, { value }]) => `${name} = ${literal(value)}`)
    const body = inner.with({ constants: constants.with(pass) }).write(loop.body)
    return [next ? `${next}: ` : '', `{ const ${counters.join(', ')}; `, body, ' }']
  })
  context.notes.unrolled.add(loop)
  return [
    exit ? `${exit}: ` : '',
    '{ ',
    passes.length === 0 ? hoisted([loop.body], writer) : joined(blocks, '\n'),
    ' }',
  ]
}

const REPEATS = 4

/**
 * Writes the body of a `for (;; step)` loop out several times, for the library's kernels. V8 checks the stack, and
 * so the array, once per pass, which costs as much as the work on an item.
 */
export const repeatBody: Rewrite = (node, writer) => {
  if (node.type !== 'ForStatement' || node.init || node.test || !node.update) return undefined
  const { update, body } = node
  const passes = Array.from({ length: REPEATS }, (_, i) => [
    i > 0 ? [writer.expression(update), ';'] : '',
    writer.write(body),
  ])
  return ['for (;; ', writer.write(update), ') {', joined(passes, ';'), '}']
}
