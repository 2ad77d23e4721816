import { expect, it } from 'vitest'
import { NoMatchError } from 'static-dispatch'

const shown = (value) => new NoMatchError([value]).message.slice('No match for ('.length, -1)

it('tells apart values that print alike', () => {
  const values = [1, '1', 1n, true, 'true', null, undefined, NaN, Symbol('s')]
  expect(values.map(shown)).toEqual([
    '1',
    '"1"',
    '1n',
    'true',
    '"true"',
    'null',
    'undefined',
    'NaN',
    'Symbol(s)',
  ])
})

it('shows the contents of objects and arrays', () => {
  expect(shown({ kind: 'a', list: [1, { n: 2n }] })).toBe('{ kind: "a", list: [1, { n: 2n }] }')
  expect([{}, [], new Map(), Math.abs].map(shown)).toEqual([
    '[object Object]',
    '[]',
    '[object Map]',
    'function abs',
  ])
})

it('survives values that resist printing', () => {
  const cycle = {}
  cycle.self = cycle
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const hostile = {
    get field() {
      throw new Error('no')
    },
  }
  expect(shown(cycle)).toBe('{ self: { self: { self: ... } } }')
  expect([proxy, hostile, Object.create(null)].map(shown)).toEqual(['an object', 'an object', 'an object'])
})

it('stays short', () => {
  expect(shown('x'.repeat(10_000)).length).toBe(203)
  expect(shown(Array.from({ length: 1000 }, (_, i) => i))).toBe('[0, 1, 2, 3, 4, 5, 6, 7, ...]')
})
