/** Tests a value against a pattern as it stands, with no plan. It means what `table/read-row.ts` means. */
import { hasFields, type Callable, type Fields } from '../common/check'
import { Check } from './check-kind'
import { checkFields, restIn } from './input'
import { MATCHER, type Matcher } from './matcher'

/** `&` and `|` combine these, and `Yes >> answer` is the opposite. */
const enum Answer {
  No = 0,
  /** It depends on a predicate, which has not been asked. */
  Open = 1,
  Yes = 3,
}

const look = (pattern: Fields, value: Fields, asks: boolean, isRow?: boolean): Answer => {
  let answer = Answer.Yes
  if (Array.isArray(pattern)) {
    const rest = restIn(pattern)
    if (!Array.isArray(value)) return Answer.No
    const extra = value.length - pattern.length
    if (isRow) {
      // An array's tag is the cheapest way to rule a row out. An object before it would have its symbols listed.
      for (let at = 0; at < pattern.length; at++)
        if (
          Array.isArray(pattern[at]) &&
          !hasFields(pattern[at][0]) &&
          !matches(pattern[at][0], value[at]?.[0], asks)
        )
          return Answer.No
    } else if (rest < 0 ? extra : extra < -1) return Answer.No
    for (let at = 0, i = 0; at < pattern.length; at++) {
      if (at !== rest) answer &&= answer & matches(pattern[at], value[i++], asks)
      else
        while (answer && i <= at + extra)
          answer &&= answer & matches(pattern[at][MATCHER][1], value[i++], asks)
    }
    return answer
  }

  // Most rows fail on a named field, so those come first. A matcher has none.
  if (pattern.constructor !== Object) checkFields(pattern)
  for (const key in pattern) answer &&= answer & matches(pattern[key], value?.[key], asks)
  if (!answer) return Answer.No
  const matcher = pattern[MATCHER] as Matcher | undefined
  if (!matcher) {
    for (const key of Object.getOwnPropertySymbols(pattern))
      answer &&= answer & matches(pattern[key], value?.[key], asks)
    return hasFields(value) ? answer : Answer.No
  }

  const kind = matcher[0]
  const operand = matcher[1] as Callable & string & unknown[]
  if (kind === Check.TypeOf) return typeof value === operand && value !== null ? Answer.Yes : Answer.No
  if (kind === Check.InstanceOf) return value instanceof operand ? Answer.Yes : Answer.No
  if (kind === Check.When) return asks ? (operand(value) ? Answer.Yes : Answer.No) : Answer.Open
  if (kind === Check.None) return Answer.Yes >> matches(operand, value, asks)
  if (kind === Check.AllOf) for (const part of operand) answer &&= answer & matches(part, value, asks)
  if (kind === Check.Some) {
    // The opposite of matching none.
    for (const part of operand) answer &&= answer & (Answer.Yes >> matches(part, value, asks))
    return Answer.Yes >> answer
  }
  return answer
}

/**
 * Looks without predicates first, and `asks` them only if that leaves the answer open. A row is an array
 * pattern that takes any number of values.
 */
export const matches = (pattern: unknown, value: unknown, asks: boolean, isRow?: boolean): Answer => {
  if (!hasFields(pattern))
    return pattern === value || (pattern !== pattern && value !== value) ? Answer.Yes : Answer.No
  const answer = look(pattern, value as Fields, false, isRow)
  return asks && answer === Answer.Open ? look(pattern, value as Fields, asks, isRow) : answer
}
