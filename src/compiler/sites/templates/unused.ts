/**
 * Lets unused instances leave the bundle. A template that stays inside its module and is only called with
 * literal choices becomes one small template per choice in use, which a bundler can drop on its own.
 */
import { positionOn } from '../../../template/axes'
import type { Constants } from '../../evaluator/constants'
import { isInert, isInertFactory } from '../../evaluator/effects'
import { literal } from '../../evaluator/operators'
import {
  bare,
  callOf,
  initialisesModuleVariable,
  withExport,
  type Call,
  type Node,
  type NodeOf,
} from '../../analysis/syntax'
import { CopyNotes } from '../../evaluator/notes'
import { plain, type Known } from '../../evaluator/values'
import { guarded } from '../../output/guards'
import { joined, type Part } from '../../output/assemble'
import { PURE, type Unit } from '../../output/unit'
import { sliceOf, type Rewrite, type Writer } from '../../output/writer'
import { bindingsFor, readTemplate, type Literals, type TemplateSite } from './read-factory'
import { copyOf, describeCopies } from './factories'

/** The choice that a call asks for, in the axes' own values, if it is all literals and valid. */
function literalChoice(
  call: Call | undefined,
  site: TemplateSite,
  constants: Constants,
): Literals | undefined {
  const properties =
    call?.arguments.length === 1 && !call.optional && constants.propertiesOf(call.arguments[0])
  if (!properties || !site.isInline) return undefined
  const choice = new Map<string, Known>()
  for (const axis of site.axes) {
    const given = properties.has(axis.name)
      ? constants.of(properties.get(axis.name)!.value)
      : axis.name in {}
        ? undefined
        : plain(undefined)
    if (!given || !axis.values.every(Boolean)) return undefined
    const values = axis.values.map((each) => each?.value)
    const position = positionOn({ name: axis.name, values }, given.value)
    if (position < 0) return undefined
    choice.set(axis.name, plain(values[position]))
  }
  return choice
}

const axesText = (choice: Literals): string =>
  `{ ${[...choice].map(([name, value]) => `${literal(name)}: [${literal(value!.value)}]`).join(', ')} }`

type Edits = Map<Node, (writer: Writer) => Part>

function planTemplate(
  declarator: NodeOf<'VariableDeclarator'>,
  call: Call,
  unit: Unit,
  constants: Constants,
  edits: Edits,
): void {
  const { module } = unit
  const site = readTemplate(call, constants)
  if (typeof site === 'string') return
  const [variable] = module.declaredBy(declarator)
  const uses = module
    .usesOf(variable)
    .map((name) => ({ name, call: callOf(name), choice: literalChoice(callOf(name), site, constants) }))

  for (const { call: use, choice } of uses) {
    if (!use || !choice || !initialisesModuleVariable(use) || !isInert(constants, use.arguments[0])) continue
    if (isInertFactory(constants.with(bindingsFor(site.factory, choice, constants)), site.factory)) {
      edits.set(use, (writer) => [PURE, writer.inside(use)])
    }
  }

  const isExported = withExport(declarator.parent) !== declarator.parent
  if (isExported || uses.length === 0 || !uses.every(({ choice }) => choice)) return
  const inUse = new Map(uses.map(({ choice }) => [axesText(choice!), choice!]))
  if (inUse.size > unit.maxInstances) return
  const names = new Map([...inUse.keys()].map((axes) => [axes, unit.name(variable.name)]))
  for (const { name, choice } of uses) edits.set(name, () => names.get(axesText(choice!))!)
  edits.set(declarator, (writer) => {
    const notes = new CopyNotes()
    const declarators = [...inUse].map(([axes, choice]): Part => {
      const asWritten = (): Part =>
        writer.with({ rewrite: (node, inner) => edits.get(node)?.(inner) }).expression(call.arguments[1])
      const copy = guarded(
        site.factory,
        writer,
        (inner) => copyOf(site, choice, inUse.size, notes, inner),
        asWritten,
      )!
      return [`${names.get(axes)} = ${PURE}`, sliceOf(bare(call.callee)), `(${axes}, `, copy, ')']
    })
    const detail = describeCopies(site, [...inUse.values()], notes, writer)
    unit.compiled(call, 'template', `${detail}; only the choices in use are kept`)
    return joined(declarators, ',\n')
  })
}

/** Plans the edits for the module-level templates of a file. */
export function planInstances(unit: Unit, constants: Constants): Rewrite {
  const edits: Edits = new Map()
  for (const statement of unit.module.program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') continue
    for (const declarator of declaration.declarations) {
      const call = declarator.id.type === 'Identifier' && declarator.init ? bare(declarator.init) : undefined
      if (call?.type === 'CallExpression' && unit.module.libraryName(call.callee) === 'template') {
        planTemplate(declarator, call, unit, constants, edits)
      }
    }
  }
  return (node, writer) => edits.get(node)?.(writer)
}
