/** What tables and `match` accept, and the errors for anything else. */
import { callable, hasFields, isName, refuse, type Callable } from '../common/check'
import { MATCHER, ROLES } from './matcher'

export type Handlers = Record<string, Callable>

/** A plain object of any realm has a prototype with no prototype of its own, or none at all. */
const isPlain = (value: object): boolean => !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

export const checkFields = (pattern: object): unknown =>
  isPlain(pattern) || refuse('A pattern must be a literal, a plain object, an array or a matcher', pattern)

/** Where `...arrayOf(p)` stands in an array pattern, or -1. */
export const restIn = (patterns: unknown[]): number =>
  patterns.reduce<number>((rest, pattern, i) => {
    if (!(typeof pattern === 'function' && (pattern as never)[MATCHER])) return rest
    return rest < 0 ? i : refuse('A pattern must be an array with at most one rest', patterns)
  }, -1)

export const checkRow = (row: unknown): unknown[] =>
  Array.isArray(row) && restIn(row) < 0
    ? row
    : refuse('A row must be an array of patterns, with no rest', row)

/** The names of the cases: an object's own properties, or the methods of a class's instance. */
export const caseNames = (key: unknown, handlers: Handlers): string[] => {
  if (!isName(key)) refuse('The key must be a property name', key)
  if (hasFields(handlers) && !Array.isArray(handlers)) {
    const names = Object.keys(handlers)
    if (!isPlain(handlers) && {}.toString.call(handlers) === '[object Object]') {
      for (let from = handlers; !isPlain(from);)
        names.push(...Object.getOwnPropertyNames((from = Object.getPrototypeOf(from))))
      // Its other fields are its state.
      return names.filter((name) => typeof handlers[name] === 'function' && name !== 'constructor')
    }
    // A Map or a promise has no properties to go by.
    if (names.length || isPlain(handlers))
      return names.filter((name) => callable(handlers[name], ROLES.handler))
  }
  return refuse('The cases must be an object of functions', handlers)
}
