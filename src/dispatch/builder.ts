import { callable, refuse, type Callable } from '../common/check'
import { Limit } from '../common/limits'
import { caseNames, type Handlers } from './input'
import { ROLES } from './matcher'
import { noMatch } from './no-match-error'
import type { Row } from './table/plan'
import { readCase, readRow } from './table/read-row'
import { tableFunction } from './table/table-function'

/** The rows so far, newest first. Builders share their common part, so adding a row copies nothing. */
interface Rows {
  readonly row: Row
  readonly earlier: Rows | undefined
  readonly count: number
}

const withRow = (earlier: Rows | undefined, row: Row): Rows => {
  const count = (earlier?.count ?? 0) + 1
  if (count > Limit.Rows) refuse('A table may have at most 10000 rows', count, RangeError)
  return { row, earlier, count }
}

// Declarations, since only they can be annotated. Rollup follows the chain and drops a table that is never used.
export function builder(rows?: Rows): object {
  /* @__NO_SIDE_EFFECTS__ */
  function returns(): object {
    return builder(rows)
  }
  /* @__NO_SIDE_EFFECTS__ */
  function on(patterns: unknown, ...functions: Callable[]): object {
    const tests = readRow(patterns)
    const guard = functions.length > 1 ? callable(functions.shift(), ROLES.guard) : undefined
    return builder(withRow(rows, { tests, guard, handler: callable(functions[0], ROLES.handler) }))
  }
  /* @__NO_SIDE_EFFECTS__ */
  function cases(key: PropertyKey, owner: Handlers): object {
    let grown = rows
    for (const name of caseNames(key, owner))
      grown = withRow(grown, { tests: readCase(key, name), handler: owner[name], owner })
    return builder(grown)
  }
  /* @__NO_SIDE_EFFECTS__ */
  function otherwise(handler: Callable): Callable {
    const list: Row[] = []
    for (let link = rows; link; link = link.earlier) list.push(link.row)
    return tableFunction(list.reverse(), callable(handler, ROLES.handler))
  }
  /* @__NO_SIDE_EFFECTS__ */
  function exhaustive(fallback: Callable = noMatch): Callable {
    return otherwise(fallback)
  }
  return { returns, on, cases, otherwise, exhaustive }
}
