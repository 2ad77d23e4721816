/** Writes a copy of a template's factory for each choice. */
import type { Module } from '../../analysis/module'
import type { Call, Node, NodeOf } from '../../analysis/syntax'
import { CopyNotes } from '../../evaluator/notes'
import { literal } from '../../evaluator/operators'
import { joined, type Part } from '../../output/assemble'
import type { Rewrite, Writer } from '../../output/writer'
import { callWith } from '../receiver'
import { isTemplateCall, takesFunction } from './definition'
import { settingFieldsOnce } from './fields'
import { asComment, showValue } from './labels'
import { bindingsFor, choicesOf, readTemplate, type Literals, type TemplateSite } from './read-factory'

/** Whether the node is a tagged template whose tag could tell one copy's strings object from another's. */
export const hasOwnStrings = (node: Node, { source }: Module): node is NodeOf<'TaggedTemplateExpression'> =>
  node.type === 'TaggedTemplateExpression' && source.slice(...node.tag.range) !== 'String.raw'

/** Gives all copies of a tagged template the one strings object that the original has. */
export const sharedStrings: Rewrite = (node, writer) => {
  const {
    unit,
    constants: { module },
    context,
  } = writer
  if (!context.notes || !hasOwnStrings(node, module)) return undefined
  const { quasis, expressions } = node.quasi
  const strings = unit.once(`strings ${node.range[0]}`, () =>
    unit.declare(
      'strings',
      '',
      `return ((strings) => strings)\`${quasis.map(({ value }) => value.raw).join('${0}')}\``,
    ),
  )
  return [
    writer.expression(node.tag),
    '(',
    joined([`${strings}()`, ...expressions.map((each) => writer.expression(each))], ', '),
    ')',
  ]
}

/** One of `count` copies of a factory. */
export function copyOf(
  { factory }: TemplateSite,
  choice: Literals,
  count: number,
  notes: CopyNotes,
  writer: Writer,
): Part {
  const bindings = bindingsFor(factory, choice, writer.constants)
  notes.track(bindings.map(([variable]) => variable))
  const copy = writer.with({
    rewrite: settingFieldsOnce(writer.context.rewrite),
    constants: writer.constants.with(bindings),
    copies: writer.copies * count,
    notes,
  })
  const label = asComment([...choice].map(([name, value]) => `${name}: ${showValue(value)}`).join(', '))
  if (factory.type !== 'FunctionDeclaration' || !factory.id) return [label, copy.expression(factory)]
  // The copy of a declaration has no name, so that the name still means the original inside it.
  const keyword = `${factory.async ? 'async ' : ''}function${factory.generator ? '*' : ''} `
  return [
    label,
    '(',
    keyword,
    copy.inside(factory, { start: factory.id.range[1], end: factory.range[1] }),
    ')',
  ]
}

/** What the report says of the copies, once they are written. */
export function describeCopies(
  site: TemplateSite,
  choices: Literals[],
  notes: CopyNotes,
  { constants }: Writer,
): string {
  const { factory, axes } = site
  const literals = axes.filter(({ values }) => values.some(Boolean)).map(({ name }) => name)
  const reaches = (axis: string): boolean =>
    choices.some((choice) => {
      const alone = new Map([...choice].map(([name, value]) => [name, name === axis ? value : undefined]))
      return !!choice.get(axis) && bindingsFor(factory, alone, constants).length > 0
    })
  const [pattern] = factory.params
  const isTaken = (axis: string): boolean =>
    pattern?.type !== 'ObjectPattern'
      ? !!pattern
      : pattern.properties.some(
          (each) => each.type !== 'Property' || constants.keyOf(each.key, each.computed) === axis,
        )
  const written = literals.filter(reaches)
  const missed = literals.filter((axis) => !written.includes(axis) && isTaken(axis))
  return [
    choices.length === 1 ? '1 copy' : `${choices.length} copies`,
    ...(written.length > 0 ? [`written in: ${written.join(', ')}`] : []),
    ...(missed.length > 0
      ? [`not written in: ${missed.join(', ')}, as the choice is reassigned, changed or passed on`]
      : []),
    ...notes.describe(),
  ].join('; ')
}

/** The axes as the copies assume them, for the run time to check. */
function assumedAxes({ axes }: TemplateSite): string {
  const valuesOf = (values: TemplateSite['axes'][number]['values']): string =>
    values.map((each) => `${each ? literal(each.value) : ''},`).join('')
  return `[${axes.map(({ name, values }) => `[${literal(name)}, [${valuesOf(values)}]]`).join(', ')}]`
}

function rewriteTemplate(call: Call, writer: Writer): Part | undefined {
  const { unit } = writer
  const site = readTemplate(call, writer.constants)
  if (typeof site === 'string') return unit.left(call, 'template', site)
  const count = site.axes.reduce((product, { values }) => product * values.length, 1)
  if (count * writer.copies > unit.maxInstances) {
    const nested = writer.copies > 1 ? ` in each of ${writer.copies} enclosing copies` : ''
    return unit.left(
      call,
      'template',
      `${count} copies${nested} would exceed maxInstances (${unit.maxInstances})`,
    )
  }
  const choices = choicesOf(site.axes)
  const notes = new CopyNotes()
  const [axes, factory] = call.arguments
  const copies = choices.map((choice) => copyOf(site, choice, count, notes, writer))
  unit.compiled(call, 'template', describeCopies(site, choices, notes, writer))
  if (!site.isInline) copies.push(writer.with({ copies: writer.copies * count }).expression(factory))
  return callWith(
    call,
    site.isInline ? '[]' : assumedAxes(site),
    [writer.expression(axes), ['[\n', joined(copies, ',\n'), ']']],
    writer,
  )
}

export const factorySites: Rewrite = (node, writer) =>
  isTemplateCall(node, writer.constants.module) && !takesFunction(node)
    ? rewriteTemplate(node, writer)
    : undefined
