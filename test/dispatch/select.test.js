import { expect, it } from 'vitest'
import { NoMatchError, select } from 'static-dispatch'
import { failure } from '../support/outcome.js'

it('picks by string, number and boolean', () => {
  expect([
    select('a', { a: 1, b: 2 }),
    select(-1, { '-1': 'x' }),
    select(-0, { 0: 'z' }),
    select(false, { true: 1, false: undefined }),
  ]).toEqual([1, 'x', 'z', undefined])
})

it('sees own keys only, and no other kind of key', () => {
  for (const key of ['constructor', 'toString', '__proto__', null, undefined, ['a'], 1n]) {
    expect(() => select(key, { a: 1, null: 1, undefined: 1, 1: 1 })).toThrow(NoMatchError)
  }
  expect(failure(() => select('c', { a: 1, b: 2 }))).toBe(
    'NoMatchError: No match for ("c"); the cases are ["a", "b"]',
  )
  expect(failure(() => select('a', null))).toBe('TypeError: The cases must be an object; got null')
})
