import { expect, it } from 'vitest'
import { top } from 'static-dispatch'
import { failure } from '../support/outcome.js'
import { SIZES } from './sizes.js'

it('equals a stable sort and a slice', () => {
  for (const size of SIZES) {
    const items = Array.from({ length: size }, (_, id) => ({ id, key: (id * 7) % 5 }))
    const sorted = [...items].sort((a, b) => b.key - a.key)
    for (const k of [0, 1, 32, 33, size, size + 1, Infinity])
      expect(top('max', 'key')(items, k)).toEqual(sorted.slice(0, k))
  }
})

it('puts missing keys last', () => {
  expect(top('min')([2, NaN, 3, null, 1], 4)).toEqual([1, 2, 3, NaN])
  expect(top('max')([NaN, 2, 3], 2)).toEqual([3, 2])
})

it('handles 200,000 items', () => {
  const items = Array.from({ length: 200_000 }, (_, i) => i)
  expect(top('max')(items, 2)).toEqual([199_999, 199_998])
  expect(top('max')(items.values(), 200_000).at(-1)).toBe(0)
})

it('refuses a bad k', () => {
  expect(failure(() => top('max')([1], -1))).toBe(
    'RangeError: k must be a whole number from 0 up, or Infinity; got -1',
  )
  for (const k of [NaN, 1.5, '1', undefined, null, -Infinity])
    expect(() => top('max')([1], k)).toThrow(RangeError)
})
