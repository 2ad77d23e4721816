/** Writes loops out, pass by pass. */
import { findAll, isFunction, type Node, type NodeOf } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import type { Rewrite } from '../output/writer'
import { hoisted } from './dead-code'
import { literal } from './operators'
import { passesOf, type Loop } from './passes'

/** Characters of source that a loop may come to, with the loops around it. Engines do not optimise a huge function. */
const MAX_SIZE = 8000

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
  const passes = passesOf(loop, constants)
  if (!passes) return undefined
  const size = (loop.body.range[1] - loop.body.range[0]) * passes.length
  const repeats = context.repeats ?? 1
  if (size * repeats > MAX_SIZE || !unit.spend(size)) return void context.notes.staysLoop(loop, constants)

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
