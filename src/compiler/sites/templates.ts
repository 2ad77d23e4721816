/** Writes a copy of a template's factory for each choice. */
import { literal } from '../evaluator/operators'
import type { Call } from '../analysis/syntax'
import { joined, type Part } from '../output/assemble'
import type { Rewrite, Writer } from '../output/writer'
import { callWith } from './receiver'
import { bindingsFor, choicesOf, readTemplate, type Literals, type TemplateSite } from './template-site'

/** One of `count` copies of a factory. */
export function copyOf({ factory }: TemplateSite, choice: Literals, count: number, writer: Writer): Part {
  const constants = writer.constants.with(bindingsFor(factory, choice, writer.constants))
  const copy = writer.with({ constants, copies: writer.copies * count })
  if (factory.type !== 'FunctionDeclaration' || !factory.id) return copy.expression(factory)
  // The copy of a declaration has no name, so that the name still means the original inside it.
  const keyword = `${factory.async ? 'async ' : ''}function${factory.generator ? '*' : ''} `
  return ['(', keyword, copy.inside(factory, { start: factory.id.range[1], end: factory.range[1] }), ')']
}

/** What the report says of `count` copies. */
export function describeCopies(site: TemplateSite, choices: Literals[], { constants }: Writer): string {
  const copies = choices.length === 1 ? '1 copy' : `${choices.length} copies`
  const isMissed = (choice: Literals): boolean =>
    choice.size > 0 && bindingsFor(site.factory, choice, constants).length === 0
  return site.factory.params.length > 0 && choices.every(isMissed)
    ? `${copies}, with no literals written in, because the choice is reassigned, changed or passed on`
    : copies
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
  unit.compiled(call, 'template', describeCopies(site, choices, writer))
  const [axes, factory] = call.arguments
  const copies = choices.map((choice) => copyOf(site, choice, count, writer))
  if (!site.isInline) copies.push(writer.with({ copies: writer.copies * count }).expression(factory))
  return callWith(call, site.isInline ? '[]' : assumedAxes(site), [
    writer.expression(axes),
    ['[\n', joined(copies, ',\n'), ']'],
  ])
}

export const templateSites: Rewrite = (node, writer) =>
  node.type === 'CallExpression' && writer.unit.module.libraryName(node.callee) === 'template'
    ? rewriteTemplate(node, writer)
    : undefined
