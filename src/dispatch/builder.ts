import { callable, hasFields, isName, refuse, type Callable } from '../common/check'
import { Limit } from '../common/limits'
import { NoMatchError } from './no-match-error'
import { ROLES } from './matcher'
import { plan, type Row } from './plan'
import { tableFunction } from './table-function'
import { readRow } from './read-row'

/** The rows so far, newest first. Builders share their common part, so adding a row copies nothing. */
interface Rows {
  readonly row: Row
  readonly earlier: Rows | undefined
  readonly count: number
}

const withRow = (earlier: Rows | undefined, patterns: unknown, handler: Callable): Rows => {
  const count = (earlier?.count ?? 0) + 1
  if (count > Limit.Rows) refuse('A table may have at most 10000 rows', count, RangeError)
  return { row: { tests: readRow(patterns), handler: callable(handler, ROLES.handler) }, earlier, count }
}

function noMatch(...args: unknown[]): never {
  throw new NoMatchError(args)
}

// Declarations, since only they can be annotated. Rollup follows the chain and drops a table that is never used.
export function builder(rows?: Rows): object {
  /* @__NO_SIDE_EFFECTS__ */
  function on(patterns: unknown, handler: Callable): object {
    return builder(withRow(rows, patterns, handler))
  }
  /* @__NO_SIDE_EFFECTS__ */
  function cases(key: unknown, handlers: Record<string, Callable>): object {
    if (!isName(key)) refuse('The key must be a property name', key)
    if (!hasFields(handlers)) refuse('The cases must be an object', handlers)
    let grown = rows
    for (const tag of Object.keys(handlers)) grown = withRow(grown, [{ [key]: tag }], handlers[tag])
    return builder(grown)
  }
  /* @__NO_SIDE_EFFECTS__ */
  function otherwise(handler: Callable): Callable {
    const list: Row[] = []
    for (let link = rows; link; link = link.earlier) list.push(link.row)
    return tableFunction(plan(list.reverse(), callable(handler, ROLES.handler)))
  }
  /* @__NO_SIDE_EFFECTS__ */
  function exhaustive(fallback: Callable = noMatch): Callable {
    return otherwise(fallback)
  }
  return { on, cases, otherwise, exhaustive }
}
