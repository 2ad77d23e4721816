import { callable, hasFields, type Callable } from '../common/check'
import { caseNames, checkRow, type Handlers } from './input'
import { ROLES } from './matcher'
import { matches } from './matches'
import { noMatch } from './no-match-error'
import type { StartMatch } from './types/match'

/** A match in progress. It never changes, and only the row that matches makes a new one. */
class Match {
  declare readonly values: unknown[]
  declare readonly handler: Callable | undefined

  constructor(values: unknown[], handler?: Callable) {
    this.values = values
    this.handler = handler
  }

  returns(): Match {
    return this
  }

  on(row: unknown, first: Callable, second: Callable): Match {
    const { values } = this
    const isRow = values.length !== 1
    if (isRow) checkRow(row)
    const guard = arguments.length > 2 && callable(first, ROLES.guard)
    const handler = callable(guard ? second : first, ROLES.handler)
    return !this.handler &&
      matches(row, isRow ? values : values[0], true, isRow) &&
      (!guard || guard(...values))
      ? new Match(values, handler)
      : this
  }

  cases(key: PropertyKey, owner: Handlers): Match {
    const { values } = this
    const tag = hasFields(values[0]) ? values[0][key] : null
    const name = typeof tag === 'number' || typeof tag === 'boolean' ? `${tag}` : (tag as string)
    return caseNames(key, owner).includes(name) && !this.handler
      ? new Match(values, owner[name].bind(owner))
      : this
  }

  otherwise(handler: Callable): unknown {
    callable(handler, ROLES.handler)
    return (this.handler ?? handler)(...this.values)
  }

  exhaustive(fallback: Callable = noMatch): unknown {
    return this.otherwise(fallback)
  }
}

/**
 * Matches values where it is written, so that handlers can use local variables. It has a table's methods,
 * patterns and checks, and its last call gives the result. With one value a row is the pattern itself; with
 * several it is an array of them.
 * @example
 * type Input = { type: 'key'; key: string } | { type: 'click' }
 * const describe = (input: Input, prefix: string) =>
 *   match(input)
 *     .on({ type: 'key' }, ({ key }) => prefix + key)
 *     .on({ type: 'click' }, () => prefix)
 *     .exhaustive()
 * describe({ type: 'key', key: 'a' }, '> ') // => '> a'
 */
export const match = ((...values: unknown[]): unknown => new Match(values)) as StartMatch
