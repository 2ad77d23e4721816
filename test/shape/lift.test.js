import { expect, it } from 'vitest'
import { lift, pointer } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const list = (...args) => args.join('')

it('is the function itself for a single value', () => {
  for (const layout of ['single', 'value', ['single', 'value'], []]) expect(lift(layout, list)).toBe(list)
})

it('goes by the arguments it is given, not by the length of the function', () => {
  const lifted = lift('pair', list)
  expect(lifted(['a', 'b'])).toEqual(['a', 'b'])
  expect(lifted(['a', 'b'], [1, 2])).toEqual(['a1', 'b2'])
  expect(lifted(['a', 'b'], [1, 2], [[3], [4]], [5, 6])).toEqual(['a135', 'b246'])
  expect(lifted(['a', 'b'], undefined)).toEqual(['a', 'b'])
  expect(lift('pointer', list)(pointer(1), pointer(2), pointer(3))).toEqual({ value: '123' })
})

it('refuses bad input', () => {
  expect(failure(() => lift('single', 1))).toBe('TypeError: The callback must be a function; got 1')
  expect(failure(() => lift('pair', list)())).toBe(
    'TypeError: A lifted function needs at least one argument; got []',
  )
  expect(() => lift('list', list)([1], [2], [])).toThrow(RangeError)
  expect(() => lift('both', list)).toThrow(TypeError)
})
