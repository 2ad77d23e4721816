/** Replaces a `select` among the properties of an object literal with conditions, so that no object is made. */
import { printIn } from '../../dispatch/table/print-test'
import { tagsNamed } from '../../dispatch/table/read-row'
import { bare, hasSpread, type Call, type NodeOf } from '../analysis/syntax'
import { isInert } from '../evaluator/effects'
import { literal } from '../evaluator/operators'
import type { Part } from '../output/assemble'
import type { Writer } from '../output/writer'

/** Past this many cases, looking one up beats comparing each. */
const MAX_CASES = 32

/** A function or class takes its name from its property, so it keeps one. */
const valueOf = (name: string, property: NodeOf<'Property'>, writer: Writer): Part =>
  /Function|Class/.test(bare(property.value).type)
    ? ['({ ', writer.write(property), ` })[${literal(name)}]`]
    : writer.expression(property.value)

/** Any other `select` is one lookup already, so it is no site, and nothing is reported. */
export function rewriteSelect(call: Call, writer: Writer): Part | undefined {
  const { constants } = writer
  if (call.optional || call.arguments.length !== 2 || hasSpread(call.arguments)) return undefined
  const cases = [...(constants.propertiesOf(call.arguments[1]) ?? [])]
  const key = cases.length > 0 && cases.length <= MAX_CASES && writer.temporary('key')
  if (!key) return undefined

  const steps: Part[] = [`${key} = (0, `, writer.write(call.arguments[0]), '), ']
  const canWait = cases.every(([, { value }]) => isInert(constants, value))
  const branches = cases.map(([name, property]): Part => {
    const value = valueOf(name, property, writer)
    const stored = canWait ? undefined : writer.temporary('given')
    if (stored) steps.push(`${stored} = `, value, ', ')
    return [printIn(key, tagsNamed(name), { value: literal }), ' ? ', stored ?? value, ' : ']
  })
  // With no case left, `select` itself throws the error that lists them.
  const names = cases.map(([name]) => `${literal(name)}: 0`)
  return ['(', steps, branches, writer.write(call.callee), `(${key}, { ${names} }))`]
}
