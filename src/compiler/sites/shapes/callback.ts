/** How compiled code calls the function that a site is given. */
import { js, list, type Code } from '../../../shape/print/code'
import { bare, findAll, type Node } from '../../analysis/syntax'
import { inlineCall } from '../../evaluator/inline'
import type { Part } from '../../output/assemble'
import type { Writer } from '../../output/writer'
import type { SiteScope } from './scope'

export interface Callback {
  /** The variable that holds the function. One that is pasted in needs none. */
  readonly locals: string[]
  apply(...args: Code[]): Code
  /** The function itself, for the library. */
  value(): Code
}

/** A callback whose body is pasted in at each leaf, if that can be done. */
export function pasted(node: Node | undefined, writer: Writer): Callback | undefined {
  const arrow = node && bare(node)
  if (arrow?.type !== 'ArrowFunctionExpression') return undefined
  // Each paste of a call of the library would bring a kernel of its own.
  if (findAll(arrow, (each) => each.type === 'CallExpression' && isSite(each.callee, writer)).length > 0)
    return undefined
  const paste = (args: Code[]): Part | undefined => inlineCall(arrow, args as Part[], writer)
  let trial: Part | undefined
  writer.framed(() => (trial = paste(arrow.params.map(() => '0'))) ?? '')
  return trial === undefined
    ? undefined
    : { locals: [], apply: (...args) => paste(args)!, value: () => writer.expression(arrow) }
}

const isSite = (callee: Node, { constants }: Writer): boolean =>
  ![undefined, 'pointer', 'pointerTo', 'select'].includes(constants.module.libraryName(callee))

export const called = (variable: string): Callback => ({
  locals: [variable],
  apply: (...args) => js`${variable}(${list(args)})`,
  value: () => variable,
})

/** Evaluates the callback at this point of a site, unless it is pasted in. */
export const callbackAt = (node: Node | undefined, scope: SiteScope): Callback =>
  pasted(node, scope.writer) ?? called(scope.hold('fn', node))
