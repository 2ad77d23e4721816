/** Writes one copy of a function template at the end of the file that calls it. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { TEMPLATE_PROTOCOL } from '../../../template/mark'
import { callOf, wrapped, type Node } from '../../analysis/syntax'
import type { CopyNotes } from '../../evaluator/notes'
import { literal } from '../../evaluator/operators'
import { parametersOf } from '../../evaluator/patterns'
import type { Known } from '../../evaluator/values'
import { joined, type Part } from '../../output/assemble'
import type { Unit } from '../../output/unit'
import { Writer, type Context } from '../../output/writer'
import { settingFieldsOnce } from './fields'
import { declareHolder, mayRunEarly } from './holders'
import { versionOf } from './home'
import { isSettled, type FunctionTemplate } from './read-function'

export interface Copy {
  readonly template: FunctionTemplate
  /** Says what is written in, so that it shows in output and in stack traces. */
  readonly name: string
  readonly bindings: readonly (readonly [Variable, Known])[]
  readonly notes: CopyNotes
  /** Where the call stands. */
  readonly caller: Context
}

function declaration({ template: { fn }, name, notes, bindings }: Copy, writer: Writer): Part {
  notes.track(bindings.map(([variable]) => variable))
  const inner = writer.with({ notes, constants: writer.constants.with(bindings) })
  const params = parametersOf(fn).map((param) => inner.write(param))
  const body =
    fn.body.type === 'BlockStatement' ? inner.write(fn.body) : inner.framed(() => inner.write(fn.body))
  return [
    `${fn.async ? 'async ' : ''}function${fn.generator ? '*' : ''} ${name}(`,
    joined(params, ', '),
    ') ',
    body,
  ]
}

/** In the template's own file a copy is a plain declaration, and its caller's guard covers what it assumes. */
export function writeAtHome(copy: Copy, unit: Unit): void {
  const { module, ownName, variable } = copy.template
  const { rewrite, constants } = copy.caller
  const writer = new Writer(unit, {
    rewrite: settingFieldsOnce(rewrite),
    constants: constants.at(module, { assumptions: constants.assumptions }),
  })
  const toItself = ownName ? module.usesOf(ownName).map((use) => [use, variable!.name] as const) : []
  unit.helpers.push(declaration(copy, writer.editing(toItself)))
}

/** Gives the copy that `make` makes for `fn`, or `fn` if it is not the function that was copied. Nothing means not yet. */
const linker = (unit: Unit): string =>
  unit.once('link', () =>
    unit.declare(
      'link',
      'fn, version, make',
      `try { const [owner, built, home] = fn[Symbol.for(${literal(TEMPLATE_PROTOCOL)})] ?? []; ` +
        'return owner === fn && built === version && make(home(), fn) || fn } ' +
        'catch (error) { return error?.name === "ReferenceError" ? void 0 : fn }',
    ),
  )

/** A call of a variable must not get the home object as its receiver. */
const isCalled = (use: Node): boolean =>
  !!callOf(use) || wrapped(use).parent?.type === 'TaggedTemplateExpression'

/** What a call in another file calls. */
export function linkedCallee({ name }: Pick<Copy, 'name'>, callee: Node, writer: Writer): Part {
  const { unit } = writer
  const fn = writer.write(callee)
  if (!mayRunEarly(callee, unit))
    return ['(', fn, ` === ${name}.$of ? ${name}.$copy : ${name}_link(`, fn, '))']
  // Until the file has started there is no holder, and the plain function is called.
  const linked = unit.once(`linked ${name}`, () =>
    unit.declare('linked', 'fn', `try { if (fn === ${name}.$of) return ${name}.$copy } catch { return fn }`),
  )
  return [`(${linked}(`, fn, `) ?? ${name}_link(`, fn, '))']
}

/** What a copy in another file calls, to reach one of its own group. */
export const groupCallee = ({ name }: Pick<Copy, 'name'>): string => `${name}_copy`

/**
 * In another file a group of copies is made on first use, inside a function that gives them the variables of their
 * own file. Writing one may add to the group; `enter` is told which is next.
 */
export function writeAway<Each extends Copy>(
  first: Each & { readonly group: Map<string, Each> },
  unit: Unit,
  enter: (copy: Each) => void,
): void {
  const { template, name, group, caller } = first
  const { module, captures, ownName } = template
  const home = unit.name('home')
  const settled = captures.filter((variable) => isSettled(variable, template))
  const homeNames = new Map(
    captures
      .filter((variable) => !settled.includes(variable))
      .map((variable) => [variable, `${home}.$${variable.name}`]),
  )
  const edits = new Map(
    [...homeNames].flatMap(([variable, text]) =>
      module.usesOf(variable).map((use): [Node, Part] => [use, isCalled(use) ? `(0, ${text})` : text]),
    ),
  )
  const assumptions = new Set<string>()
  const constants = caller.constants.at(module, { assumptions, homeNames })
  const writer = new Writer(unit, {
    rewrite: caller.rewrite,
    constants,
    edits,
    erasesTypes: module.isTypeScript,
  })
  const code: Part[] = []
  for (const copy of group.values()) {
    enter(copy)
    code.push(declaration({ ...copy, name: groupCallee(copy) }, writer), '\n')
  }

  const kept = settled.map((variable) => `const ${variable.name} = ${home}.$${variable.name}; `)
  const make = [
    `(${home}${ownName ? `, ${ownName.name}` : ''}) => { "use strict"; `,
    kept,
    { from: module, part: code },
    `return ${[...assumptions, groupCallee(first)].join(' && ')} }`,
  ]
  const link = unit.declare('make', 'fn$', [
    `return ${linker(unit)}(fn$, ${versionOf(template)}, `,
    make,
    ')',
  ])
  declareHolder(name, unit)
  unit.helpers.push(
    `function ${name}_link(fn) { const made = ${link}(fn); if (made == null) return fn; ${name}.$of = fn; return ${name}.$copy = made }`,
  )
}
