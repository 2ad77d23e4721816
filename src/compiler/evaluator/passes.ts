/** Runs the head of a loop at build time. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { isInside, ownerOf, type Node, type NodeOf } from '../analysis/syntax'
import type { Constants } from './constants'
import { BINARY } from './operators'
import { derive, fieldOf, isPrimitive, itemsOf, plain, type Known } from './values'

const MAX_PASSES = 16

export type Loop = NodeOf<'ForStatement' | 'ForOfStatement'>

/** The loop's own variables in one pass. */
type Pass = Map<Variable, Known>

/** The variables of the loop's head, if only the head sets them and each pass can have its own. */
function countersOf(loop: Loop, head: Node | null, { module }: Constants): Variable[] | undefined {
  if (head?.type !== 'VariableDeclaration' || head.kind.endsWith('using')) return undefined
  if (!head.declarations.every(({ id }) => id.type === 'Identifier')) return undefined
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
    pass && passes.length <= MAX_PASSES;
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
  if (!items?.every(isPrimitive) || items.length > MAX_PASSES) return undefined
  return [fieldOf(list, plain('length')), ...items].every((each) => constants.relyOn(each))
    ? items.map((item) => new Map([[counter, item]]))
    : undefined
}

/** Each pass of a loop, if they are known and few. */
export const passesOf = (loop: Loop, constants: Constants): Pass[] | undefined =>
  loop.type === 'ForStatement' ? countedPasses(loop, constants) : listedPasses(loop, constants)
