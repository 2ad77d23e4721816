/** Prints the walk behind `some`, and so behind every operation that only looks at the leaves. */
import { sizeOf, type Step } from '../steps'
import { enter, indexes, isUnrolled, js, list, loop, methodOf, type Code, type Scope } from './code'

export interface Visit {
  readonly scope: Scope
  /** An expression for one leaf, or with `isBlock` a statement, which is then printed only once. */
  leaf(leaf: Code): Code
  readonly isBlock?: boolean
  /** The operation's result once `leaf` is truthy. Without it, every leaf is visited. */
  readonly stopped?: Code
  /** The variables of `at`, which goes straight to the right item of a list where it can. */
  readonly cursor?: { readonly wanted: string; readonly passed: string }
}

/** Whether the walk can be printed with no statements. */
export const visitsInPlace = (steps: readonly Step[], isSeeking: boolean): boolean =>
  isUnrolled(isSeeking && steps[0] === 'list' ? steps.slice(1) : steps)

/** Mirrors `seekItem`. `use` is given the item that has the wanted leaf. */
function seekItem(
  steps: readonly Step[],
  source: Code,
  { scope, cursor }: Visit,
): [isHere: Code, item: Code] {
  const { checks, count, items } = enter(steps, [source], scope)
  const { wanted, passed } = cursor!
  const size = sizeOf(steps.slice(1))
  const ahead = scope.variable('ahead')
  const skip = `${passed}+=${ahead}-=${ahead}%${size}`
  return [
    js`(${checks},(${ahead}=${wanted}-${passed})>=0&&${count}*${size}>${ahead}?(${skip},true):(${passed}+=${count}*${size},false))`,
    items(`${ahead}/${size}`)[0],
  ]
}

/** An expression that is truthy if the walk stopped. */
export function visitExpression(steps: readonly Step[], source: Code, visit: Visit): Code {
  const [step, ...inner] = steps
  if (!step) return js`(${visit.leaf(source)})`
  if (step === 'list') {
    const [isHere, item] = seekItem(steps, source, visit)
    return js`(${isHere}&&${visitExpression(inner, item, visit)})`
  }
  const { checks, items } = enter(steps, [source], visit.scope)
  const sources = step === 'pointer' ? items() : indexes(step).flatMap(items)
  const visits = sources.map((item) => visitExpression(inner, item, visit))
  return js`(${checks},${list(visits, visit.stopped ? '||' : ',')})`
}

/** Statements that return if the walk stops. */
export function visitStatements(steps: readonly Step[], source: Code, visit: Visit): Code {
  const [step, ...inner] = steps
  const { scope, stopped, cursor } = visit
  if (visit.isBlock && !step) return visit.leaf(source)
  if (!visit.isBlock && isUnrolled(steps)) {
    const visits = visitExpression(steps, source, visit)
    return stopped ? js`if${visits}return ${stopped};` : js`${visits};`
  }
  if (typeof step === 'object') {
    const item = scope.variable(`item${steps.length}`)
    return js`for(${item} of ${methodOf(step, 'items')}(${source})){${visitStatements(inner, item, visit)}}`
  }
  if (cursor && step === 'list' && sizeOf(inner)) {
    const [isHere, item] = seekItem(steps, source, visit)
    return js`if${isHere}{${visitStatements(inner, item, visit)}}`
  }
  const entered = enter(steps, [source], scope)
  const visitItem = (i?: string): Code => visitStatements(inner, entered.items(i)[0], visit)
  return js`${entered.checks};${step === 'pointer' ? visitItem() : loop(steps, entered, scope, visitItem)}`
}
