/**
 * Lets copies of a function template in other files share the state of its own. The file hands the run time
 * `[protocol, version, home]`, where `home()` has an accessor `$name` for each variable that the function uses.
 */
import { TEMPLATE_PROTOCOL } from '../../../template/mark'
import type { Module } from '../../analysis/module'
import { literal } from '../../evaluator/operators'
import { PURE } from '../../output/unit'
import type { Rewrite } from '../../output/writer'
import { callWith } from '../receiver'
import { isTemplateCall, takesFunction } from './definition'
import { whyAtHomeOnly } from './obstacles'
import { readFunction, type FunctionTemplate } from './read-function'

/** Two lanes of FNV-1a. It only has to notice an edit or another tool's changes. */
function hashOf(text: string): string {
  let [low, high] = [0x811c9dc5, text.length]
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193)
    high = Math.imul(high ^ (low >>> 13), 0x01000193)
  }
  return [low, high].map((lane) => (lane >>> 0).toString(36)).join('')
}

const hashes = new WeakMap<Module, string>()

/** Names one template in one text of its file. A copy runs only against the text that it was made from. */
export function versionOf({ module, call }: FunctionTemplate): string {
  // Some hosts strip a byte-order mark, so the template's place is counted from the end.
  if (!hashes.has(module)) hashes.set(module, hashOf(module.source.replace(/^\uFEFF/, '')))
  return literal(`${hashes.get(module)}:${module.source.length - call.range[0]}`)
}

function accessors({ module, captures }: FunctionTemplate): string {
  const members = captures.map((variable) => {
    const { name } = variable
    const isAssigned = module.usesOf(variable).some((use) => module.referenceAt(use)?.isWrite())
    return `get $${name}() { return ${name} }${isAssigned ? ` set $${name}(${name}$) { ${name} = ${name}$ }` : ''}`
  })
  // A class, since V8 inlines its accessors. Those of an object literal would make it a dictionary.
  return `() => new (class { ${members.join(' ')} })()`
}

export const functionTemplateHomes: Rewrite = (node, writer) => {
  const { unit } = writer
  const { module } = writer.constants
  if (!isTemplateCall(node, module) || !takesFunction(node)) return undefined
  const template = readFunction(module, node)
  if (typeof template === 'string') return unit.left(node, 'template', template)
  const obstacle = whyAtHomeOnly(template)
  unit.compiled(
    node,
    'template',
    obstacle ? `a copy for each call in this file only, as ${obstacle}` : 'a copy for each call',
  )
  if (obstacle) return [PURE, writer.inside(node)]
  const receiver = `[${literal(TEMPLATE_PROTOCOL)}, ${versionOf(template)}, ${accessors(template)}]`
  return [PURE, callWith(node, receiver, [writer.expression(node.arguments[0])], writer)]
}
