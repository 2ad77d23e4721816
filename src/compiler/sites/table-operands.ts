/** The run time's checks and errors, for a table or a `match` that is compiled. */
import { text } from '#kernel-text'
import { ROLES } from '../../dispatch/matcher'
import { functionAt } from '../analysis/bindings'
import { literal } from '../evaluator/operators'
import type { Part } from '../output/assemble'
import type { Unit } from '../output/unit'
import type { Writer } from '../output/writer'
import { declareLookup } from './table-lookup'
import { OPTIONAL_HANDLER, type Operand } from './table-reader'

export const noMatchName = (unit: Unit): string =>
  unit.once('noMatch', () =>
    unit.declare('noMatch', '...args', `throw new ${unit.libraryExport('NoMatchError')}(args)`),
  )

/** The operand, checked as the run time would check it unless it is sure to be a function. */
export function checked({ node, role, cases, lookup }: Operand, writer: Writer, pure = ''): Part {
  const { unit, constants } = writer
  const code = writer.expression(node)
  if (lookup !== undefined) return [`${pure}${declareLookup(lookup, unit)}(`, code, ')']
  const unsure = [...(cases ?? [['', node] as const])].filter(
    ([, each]) => !functionAt(constants.module, each),
  )
  if (unsure.length === 0) return code
  const check = unit.once('callable', () =>
    unit.declare(
      'callable',
      'value,role',
      `return typeof value==="function"?value:(${text.callable})(value,role)`,
    ),
  )
  const handler = literal(ROLES.handler)
  if (role === OPTIONAL_HANDLER) {
    return [`${pure}((given = ${noMatchName(unit)}) => ${check}(given, ${handler}))(`, code, ')']
  }
  if (!cases) return [`${pure}${check}(`, code, `, ${literal(role)})`]
  const checks = unsure.map(([tag]) => `${check}(cases[${literal(tag)}], ${handler}), `).join('')
  return [`${pure}((cases) => (${checks}cases))(`, code, ')']
}
