/** As much of vitest as the behaviour tests use, with its own `expect`, for engines that it does not run on. */
import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect'
import * as chai from 'chai'

for (const extension of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(extension)
globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters ??= []

const tests = []
const groups = []

export const { expect } = chai

export const it = (name, test) => void tests.push([[...groups, name].join(' > '), test])

export function describe(name, declare) {
  groups.push(name)
  declare()
  groups.pop()
}

export async function main() {
  const failures = []
  for (const [name, test] of tests) {
    try {
      await test()
    } catch (error) {
      failures.push(`${name}: ${error}`)
    }
  }
  return { count: tests.length, failures }
}
