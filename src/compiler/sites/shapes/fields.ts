/**
 * Turns a statement that updates through `pointerTo`, written in the call, into reads and writes of the fields.
 * Nothing can see those aliases, and Firefox would allocate them.
 */
import { js, list, type Code } from '../../../shape/print/code'
import type { Step } from '../../../shape/steps'
import { bare, hasSpread, wrapped, type Call, type Node } from '../../analysis/syntax'
import type { Writer } from '../../output/writer'
import { isUsual, knownKey } from './alias'
import type { Callback } from './callback'
import type { SiteScope } from './scope'

/** The calls of `pointerTo` that are the leaves of `data`, if it is written out as just these layers. */
function aliasesIn(
  data: Node | null | undefined,
  [step, ...inner]: Step[],
  writer: Writer,
): Call[] | undefined {
  const node = data && bare(data)
  if (node?.type === 'CallExpression' && step === 'pointer' && inner.length === 0) {
    const isAlias = writer.constants.module.libraryName(node.callee) === 'pointerTo'
    return isAlias && node.arguments.length === 2 && !hasSpread(node.arguments) ? [node] : undefined
  }
  if (node?.type !== 'ArrayExpression' || step !== node.elements.length) return undefined
  const parts = node.elements.map((element) => aliasesIn(element, inner, writer))
  return parts.every((part) => !!part) ? parts.flat() : undefined
}

/** The aliases that a call of `update` can do without. Sloppy code needs them, to refuse a frozen owner. */
export const needlessAliases = (update: Call, steps: Step[], writer: Writer): Call[] | undefined =>
  writer.unit.module.isStrict && wrapped(update).parent?.type === 'ExpressionStatement'
    ? aliasesIn(update.arguments[0], steps, writer)
    : undefined

/** Evaluates an alias's owner and key, and gives the field. The library sees the rare ones, and refuses the bad. */
export function holdField(alias: Call, position: number, scope: SiteScope): string {
  const { unit } = scope.writer
  const owner = scope.hold(`owner${position}_`, alias.arguments[0])
  const known = knownKey(alias, scope.writer)
  const key = known ?? scope.hold(`key${position}_`, alias.arguments[1])
  // A bundler would drop a call of `pointerTo` whose result is not used.
  const check = `${unit.libraryExport('pointerTo')}(${owner},${key}).valueOf()`
  scope.first(`${isUsual(owner, known ? undefined : key)}||${check}`)
  unit.compiled(alias, 'pointerTo', 'a read and a write of the field')
  return `${owner}[${key}]`
}

export const updateFields = (fields: string[], callback: Callback): Code =>
  js`(${list([...fields.map((field) => js`${field}=${callback.apply(field)}`), 'void 0'])})`
