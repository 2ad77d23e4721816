/** Wraps the rewrite of a call in its guard, and in the annotation that lets a bundler drop it. */
import { bare, initialisesModuleVariable, type Call } from '../analysis/syntax'
import type { Constants } from '../evaluator/constants'
import { isInert, MAKERS } from '../evaluator/effects'
import type { Part } from './assemble'
import { guarded } from './guards'
import { PURE } from './unit'
import type { Rewrite, Writer } from './writer'

/** Whether a chain of calls that begins with the library only makes something. */
function onlyMakes(call: Call, constants: Constants): boolean {
  const callee = bare(call.callee)
  const name = constants.module.libraryName(callee)
  const earlier = callee.type === 'MemberExpression' && bare(callee.object)
  const isMaker = name
    ? MAKERS.has(name) || name === 'dispatch'
    : !!earlier && earlier.type === 'CallExpression' && isTable(earlier, constants)
  return isMaker && call.arguments.every((node) => isInert(constants, node))
}

const isTable = (call: Call, constants: Constants): boolean =>
  !MAKERS.has(constants.module.libraryName(call.callee)) && onlyMakes(call, constants)

/** Puts a call's rewrite behind a guard, and marks a module-level value as one that may be dropped. */
export function guarding(sites: Rewrite, unchanged: Rewrite): Rewrite {
  return (node, writer) => {
    if (node.type !== 'CallExpression') return sites(node, writer)
    const isVariable = initialisesModuleVariable(node)
    // esbuild does not carry the library's own annotations across files.
    const pure = isVariable && MAKERS.has(writer.constants.module.libraryName(node.callee)) ? PURE : ''
    const asWritten = (): Part => {
      const code = writer.with({ rewrite: unchanged }).inside(node)
      return isVariable && onlyMakes(node, writer.constants) ? [`${PURE}(() => `, code, ')()'] : [pure, code]
    }
    const annotated = (inner: Writer): Part | undefined => {
      const code = sites(node, inner)
      return code === undefined ? undefined : [pure, code]
    }
    return guarded(node, writer, annotated, asWritten) ?? (pure ? [pure, writer.inside(node)] : undefined)
  }
}
