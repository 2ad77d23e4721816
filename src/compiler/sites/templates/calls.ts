/** Gives each call of a function template a copy of its own, and so on for the calls inside each copy. */
import { functionAt } from '../../analysis/bindings'
import type { Module } from '../../analysis/module'
import { bare, isInside, type Call } from '../../analysis/syntax'
import { isInitialised } from '../../analysis/timing'
import { CopyNotes } from '../../evaluator/notes'
import { joined, type Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import type { Rewrite, Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'
import { bindingsAt } from './arguments'
import { templateAt } from './definition'
import { asName, showValue } from './labels'
import { obstacleTo } from './obstacles'
import { isSettled, readFunction, type FunctionTemplate } from './read-function'
import { groupCallee, linkedCallee, writeAtHome, writeAway, type Copy } from './write-copy'

interface Planned extends Copy {
  /** What is written in. */
  readonly label: string
  /** The copy that holds the call. */
  readonly parent: Planned | undefined
  /** The copies that one recursion has made, by what is written in. */
  readonly family: Map<string, Planned>
  /** In another file: the copies that are made together and call each other directly, by what is written in. */
  readonly group: Map<string, Planned>
}

/** Makes the rewrite for one file. Copies are written from a queue, so that no chain of them overflows the stack. */
export function functionTemplateCalls(): Rewrite {
  const counts = new Map<FunctionTemplate, number>()
  const queue: Planned[] = []
  let current: Planned | undefined
  let unfinished: string | undefined

  /** The template that a callee stands for. Inside a copy, so does the name of the function itself. */
  function calledAt(call: Call, module: Module): FunctionTemplate | string | undefined {
    const own = current?.template.module === module ? current.template : undefined
    const callee = bare(call.callee)
    if (
      own &&
      (functionAt(module, callee) === own.fn || (own.ownName && module.variableAt(callee) === own.ownName))
    )
      return own
    const definition = templateAt(module, callee)
    return definition?.isFunction ? readFunction(definition.module, definition.call) : undefined
  }

  /** Whether a copy in another file is sure to be calling its own template, so that the callee needs no check. */
  function staysInGroup(call: Call, template: FunctionTemplate, unit: Unit): boolean {
    const { module, fn, ownName } = template
    const callee = bare(call.callee)
    const variable = module.variableAt(callee)
    if (current?.template !== template || module === unit.module || !variable) return false
    const isItself = variable === template.variable || functionAt(module, callee) === fn
    return variable === ownName || (isItself && isSettled(variable, template))
  }

  function copyFor(call: Call, template: FunctionTemplate, writer: Writer): Planned | string {
    const { unit, constants, context } = writer
    const bindings = bindingsAt(call, template, constants)
    const label = bindings.map(([{ name }, known]) => `${name} = ${showValue(known)}`).join(', ')
    let ancestor = current
    while (ancestor && ancestor.template !== template) ancestor = ancestor.parent
    const family = ancestor?.family ?? new Map<string, Planned>()
    const group = staysInGroup(call, template, unit) ? current!.group : undefined
    const earlier = (group ?? family).get(label)
    if (earlier) return earlier

    const count = (counts.get(template) ?? 0) + 1
    if (count > unit.maxInstances) return `another copy would exceed maxInstances (${unit.maxInstances})`
    if (!unit.spend(template.fn.range[1] - template.fn.range[0]))
      return "the file's copies have reached the limit on their size"
    counts.set(template, count)
    const name = unit.name(asName(`${template.variable?.name ?? 'template'} ${label}`))
    const copy = {
      template,
      name,
      label,
      bindings,
      notes: new CopyNotes(),
      caller: context,
      parent: current,
      family,
      group: group ?? new Map<string, Planned>(),
    }
    copy.group.set(label, copy)
    if (!group) {
      family.set(label, copy)
      queue.push(copy)
    }
    return copy
  }

  /** Writes the copies that one call of the file's own has led to, and says what they are. */
  function drain(first: Planned, unit: Unit): string {
    unfinished = undefined
    for (current of queue) {
      if (current.template.module === unit.module) writeAtHome(current, unit)
      else writeAway(current, unit, (copy) => (current = copy))
    }
    const more = queue.splice(0).reduce((count, { group }) => count + group.size, -1)
    current = undefined
    return [
      more > 0 ? `a copy, and ${more} more for the calls inside it` : 'a copy',
      first.label ? `written in: ${first.label}` : 'no argument is written in',
      ...first.notes.describe(),
    ].join('; ')
  }

  return (node, writer) => {
    if (node.type !== 'CallExpression') return undefined
    const {
      unit,
      constants: { module },
    } = writer
    const template = calledAt(node, module)
    if (!template) return undefined
    // The plain function stays plain all the way down.
    if (!current && typeof template !== 'string' && template.module === module && isInside(node, template.fn))
      return undefined

    const obstacle = typeof template === 'string' ? template : obstacleTo(node, template, unit)
    const args = obstacle ? [] : argumentsOf(node, writer)
    const copy = obstacle ?? copyFor(node, template as FunctionTemplate, writer)
    if (typeof copy === 'string') {
      if (current) unfinished ??= copy
      return unit.left(node, 'template', copy)
    }
    if (!current) {
      const detail = drain(copy, unit)
      if (unfinished) unit.left(node, 'template', `a call inside its copy was left: ${unfinished}`)
      else unit.compiled(node, 'template', detail)
    }
    const callee = bare(node.callee)
    const isSure = callee.type === 'Identifier' && isInitialised(module, callee)
    const target: Part = staysInGroup(node, copy.template, unit)
      ? groupCallee(copy)
      : copy.template.module !== unit.module
        ? linkedCallee(copy, callee, writer)
        : isSure
          ? copy.name
          : ['(', writer.write(callee), `, ${copy.name})`]
    return [target, '(', joined(args, ', '), ')']
  }
}
