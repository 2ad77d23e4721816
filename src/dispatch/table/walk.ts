import { hasFields, type Callable, type Fields } from '../../common/check'
import { Check } from '../check-kind'
import type { Step, SwitchStep } from './plan'
import { readField } from './read-field'
import { isGroup, type Span, type Test } from './read-row'

const passes = (test: Test, argument: unknown): boolean => {
  if (isGroup(test) && test.kind !== Check.Items) {
    const deciding = test.kind === Check.Some || test.kind === Check.None
    for (let i = 0; i < test.operand.length; i++) {
      if (passes(test.operand[i], argument) === deciding) return test.kind === Check.Some
    }
    return test.kind !== Check.Some
  }
  const { kind, operand, place, span } = test
  let value = argument
  for (let i = 0; i < place.keys.length; i++) value = (value as Fields)[place.keys[i]]
  if (kind === Check.In) return operand.includes(value)
  if (kind === Check.TypeOf) return typeof value === operand && value !== null
  if (kind === Check.HasFields) return hasFields(value)
  if (kind === Check.IsArray)
    return Array.isArray(value) && value.length >= operand[0] && value.length <= operand[1]
  if (kind === Check.Items) return itemsPass(operand[0], value as unknown[], span)
  return kind === Check.When ? !!operand(value) : value instanceof (operand as Callable)
}

const itemsPass = (test: Test, items: unknown[], { start, end }: Span): boolean => {
  const { length } = items
  for (let i = start < 0 ? length + start : start; i < length + end; i++) {
    if (!passes(test, items[i])) return false
  }
  return true
}

// Here and below, fields are compared outright: a test of truth costs V8 five comparisons.
const branchFor = (step: SwitchStep, value: unknown): Step => {
  if (step.plainKey !== undefined) {
    if (value === null || value === undefined) return step.next
    value = readField(value as Fields, step.plainKey, step.site)
  } else {
    for (let { keys } = step.place, i = 0; i < keys.length; i++) {
      if (!hasFields(value)) return step.next
      value = value[keys[i]]
    }
  }
  const { values, positions, branches } = step
  if (positions !== undefined) {
    const position = positions.get(value)
    return position === undefined ? step.next : branches[position]
  }
  for (let i = 0; i < values.length; i++) if (values[i] === value) return branches[i]
  return step.next
}

/** Runs a plan without generating code. `args` is only indexed and spread, so V8 never allocates it. */
export const walker =
  (start: Step): Callable =>
  (...args) => {
    for (let step = start; ; step = step.next!) {
      while (step.place !== undefined) {
        const { argument } = step.place
        step = branchFor(step, argument < args.length ? args[argument] : undefined)
      }
      const { tests, guard, handler, owner } = step
      let passed = 0
      for (; passed < tests.length; passed++) {
        const { argument } = tests[passed].place
        if (!passes(tests[passed], argument < args.length ? args[argument] : undefined)) break
      }
      if (passed === tests.length && (guard === undefined || guard(...args))) {
        return owner === undefined ? handler(...args) : handler.apply(owner, args)
      }
    }
  }
