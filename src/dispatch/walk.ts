import { hasFields, type Callable } from '../common/check'
import type { Step, SwitchStep } from './plan'
import type { Test } from './tests'

function passes(test: Test, argument: unknown): boolean {
  if (test.kind === 'all' || test.kind === 'some' || test.kind === 'none') {
    const deciding = test.kind !== 'all'
    for (let i = 0; i < test.operand.length; i++) {
      if (passes(test.operand[i], argument) === deciding) return test.kind === 'some'
    }
    return test.kind !== 'some'
  }
  const { kind, operand, place } = test
  let value = argument
  for (let i = 0; i < place.keys.length; i++) value = (value as Record<PropertyKey, unknown>)[place.keys[i]]
  if (kind === 'in') return operand.includes(value)
  if (kind === 'typeof') return typeof value === operand && value !== null
  if (kind === 'hasFields') return hasFields(value)
  return kind === 'when' ? !!operand(value) : value instanceof (operand as Callable)
}

function branchFor(step: SwitchStep, value: unknown): Step {
  const { place, values, positions, branches } = step
  for (let i = 0; i < place.keys.length; i++) {
    if (!hasFields(value)) return step.next
    value = value[place.keys[i]]
  }
  if (positions) {
    const position = positions.get(value)
    return position === undefined ? step.next : branches[position]
  }
  for (let i = 0; i < values.length; i++) if (values[i] === value) return branches[i]
  return step.next
}

/** Runs a plan without generating code. `args` is only indexed and spread, so V8 never allocates it. */
export function walker(start: Step): Callable {
  return (...args) => {
    let step = start
    for (;;) {
      if (step.place) {
        step = branchFor(step, args[step.place.argument])
        continue
      }
      const { tests, handler } = step
      let passed = 0
      while (passed < tests.length && passes(tests[passed], args[tests[passed].place.argument])) passed++
      if (passed === tests.length) return handler(...args)
      step = step.next!
    }
  }
}
