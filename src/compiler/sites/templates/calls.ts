/** Gives each call of a function template a copy of its own, and so on for the calls inside each copy. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { functionAt } from '../../analysis/bindings'
import type { Module } from '../../analysis/module'
import { bare, type Call } from '../../analysis/syntax'
import { isInitialised } from '../../analysis/timing'
import type { Constants } from '../../evaluator/constants'
import { CopyNotes } from '../../evaluator/notes'
import { bindParameters, parametersOf } from '../../evaluator/patterns'
import { fieldOf, Fields, plain, type Known } from '../../evaluator/values'
import { joined, type Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import type { Rewrite, Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'
import { templateAt } from './definition'
import { asName, showValue } from './labels'
import { readFunction, whyAtHomeOnly, type FunctionTemplate } from './read-function'
import { linkedCallee, writeAtHome, writeAway, type Copy } from './write-copy'

interface Planned extends Copy {
  /** The copy that holds the call. */
  readonly parent: Planned | undefined
  /** The copies that one recursion has made, by what is written in. */
  readonly family: Map<string, Planned>
}

/** Past this many fields, an object that is passed is not written in. */
const MAX_FIELDS = 256

/** A value for a copy's use, with everything that it assumes left to the caller's guard. */
function detached(
  known: Known | undefined,
  constants: Constants,
  room = { fields: MAX_FIELDS },
): Known | undefined {
  if (!known || room.fields-- <= 0 || !constants.relyOn(known)) return undefined
  if (!(known.value instanceof Fields)) return plain(known.value)
  const { entries, isArray, isMutable, isComplete } = known.value
  const fields = [...entries.keys()].map(
    (name) => [name, detached(fieldOf(known, plain(name)), constants, room)] as const,
  )
  return plain(new Fields(new Map(fields), isArray, isMutable, isComplete && !known.path))
}

function bindingsAt(call: Call, { module, fn }: FunctionTemplate, constants: Constants): [Variable, Known][] {
  const spread = call.arguments.findIndex(({ type }) => type === 'SpreadElement')
  const args = parametersOf(fn).map((_, i) => {
    if (spread >= 0 && i >= spread) return undefined
    return i < call.arguments.length
      ? detached(constants.given(call.arguments[i]), constants)
      : plain(undefined)
  })
  const home = constants.at(module, { homeNames: module === constants.module ? undefined : new Map() })
  // A default that comes from a variable is left to run: no guard could test it before the copy is chosen.
  return bindParameters(fn, args, home).filter(([, { assumes, path }]) => assumes.length === 0 && !path)
}

/** Why this call cannot have a copy in the file that is being compiled, if it cannot. */
function obstacleTo(call: Call, template: FunctionTemplate, unit: Unit): string | undefined {
  const { module, fn, ownName, variable, globals, usesThis } = template
  if (call.optional) return 'the call is optional'
  if (usesThis && bare(call.callee).type !== 'Identifier')
    return 'its function reads `this`, and is called as a method'
  if (module === unit.module) {
    const isHidden =
      ownName &&
      module.scopes.scopes.some(
        ({ set, block }) =>
          set.has(variable?.name ?? '') &&
          set.get(variable!.name) !== ownName &&
          block.range[0] >= fn.range[0] &&
          block.range[1] <= fn.range[1] &&
          block.type !== 'Program',
      )
    return ownName && (!variable || isHidden)
      ? 'its function refers to itself by a name that a copy would not have'
      : undefined
  }
  if (module.links?.isPrecompiled(module))
    return `another tool compiles ${module.file} before the plugin sees it`
  const shadowed = unit.module.topLevelNames.find((name) => globals.has(name))
  if (shadowed) return `its function reads the global \`${shadowed}\`, which this file declares itself`
  return (
    whyAtHomeOnly(template) ??
    (unit.admit(module) ? undefined : 'its file uses a name that the plugin made here')
  )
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

  function copyFor(
    call: Call,
    template: FunctionTemplate,
    { unit, constants, context }: Writer,
  ): Planned | string {
    const bindings = bindingsAt(call, template, constants)
    const label = bindings.map(([{ name }, known]) => `${name} = ${showValue(known)}`).join(', ')
    let ancestor = current
    while (ancestor && ancestor.template !== template) ancestor = ancestor.parent
    const family = ancestor?.family ?? new Map<string, Planned>()
    if (family.has(label)) return family.get(label)!

    const count = (counts.get(template) ?? 0) + 1
    if (count > unit.maxInstances) return `another copy would exceed maxInstances (${unit.maxInstances})`
    if (!unit.spend(template.fn.range[1] - template.fn.range[0]))
      return "the file's copies have reached the limit on their size"
    counts.set(template, count)
    const name = unit.name(asName(`${template.variable?.name ?? 'template'} ${label}`))
    const copy = {
      template,
      name,
      bindings,
      notes: new CopyNotes(),
      caller: context,
      parent: current,
      family,
    }
    family.set(label, copy)
    queue.push(copy)
    return copy
  }

  /** Writes the copies that one call of the file's own has led to, and says what they are. */
  function drain(first: Planned, unit: Unit): string {
    unfinished = undefined
    for (current of queue) (current.template.module === unit.module ? writeAtHome : writeAway)(current, unit)
    const more = queue.splice(0).length - 1
    current = undefined
    const written = first.bindings.map(([{ name }, known]) => `${name} = ${showValue(known)}`).join(', ')
    return [
      more > 0 ? `a copy, and ${more} more for the calls inside it` : 'a copy',
      written ? `written in: ${written}` : 'no argument is written in',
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
    const isInside =
      typeof template !== 'string' &&
      template.module === module &&
      node.range[0] >= template.fn.range[0] &&
      node.range[1] <= template.fn.range[1]
    // The plain function stays plain all the way down.
    if (isInside && !current) return undefined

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
    const isSure = callee.type === 'Identifier' && (!!current || isInitialised(module, callee))
    const target: Part =
      copy.template.module !== unit.module
        ? linkedCallee(copy, writer.write(callee))
        : isSure
          ? copy.name
          : ['(', writer.write(callee), `, ${copy.name})`]
    return [target, '(', joined(args, ', '), ')']
  }
}
