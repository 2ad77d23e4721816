/** How a choice is named in the report and in the output. */
import { literal } from '../../evaluator/operators'
import { Fields, type Known } from '../../evaluator/values'

export function showValue(known: Known | undefined): string {
  if (!(known?.value instanceof Fields))
    return known
      ? literal(known.value)
          .replace(/^\((.*)\)$/s, '$1')
          .replace(/^void 0$/, 'undefined')
      : '?'
  const { entries, isArray } = known.value
  const fields = [...entries].filter(([name]) => !isArray || name !== 'length')
  return isArray
    ? `[${fields.map(([, item]) => showValue(item)).join(', ')}]`
    : `{ ${fields.map(([name, field]) => `${name}: ${showValue(field)}`).join(', ')} }`
}

const MAX_LABEL = 60

export const asComment = (label: string): string =>
  `/* ${label.slice(0, 2 * MAX_LABEL).replace(/\*\/|[@#\u2028\u2029]/g, '?')} */ `

export const asName = (label: string): string =>
  label
    .replace(/[^\w$]+/g, '_')
    .slice(0, MAX_LABEL)
    .replace(/_$/, '')
