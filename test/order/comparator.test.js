import { expect, it } from 'vitest'
import { comparator } from 'static-dispatch'

it('sorts missing keys last in both directions', () => {
  expect([2, NaN, 3, 1].sort(comparator('min'))).toEqual([1, 2, 3, NaN])
  expect([2, null, 3, 1].sort(comparator('max'))).toEqual([3, 2, 1, null])
})

it('gives exactly 0 for equals, and for two missing keys', () => {
  const compare = comparator('max')
  expect([compare(0, -0), compare(NaN, null), compare(1n, 1), compare(new Date(1), new Date(1))]).toEqual([
    0, 0, 0, 0,
  ])
})

it('applies rules in order', () => {
  const words = ['fig', 'pear', 'ant']
  expect(words.sort(comparator([['max', 'length'], ['min']]))).toEqual(['pear', 'ant', 'fig'])
})

it('stays right when made more often than it is copied', () => {
  for (let pivot = 0; pivot < 40; pivot++) {
    expect([pivot + 2, pivot - 1, pivot].sort(comparator('min', (n) => Math.abs(n - pivot)))).toEqual([
      pivot,
      pivot - 1,
      pivot + 2,
    ])
  }
})

it('refuses a bad order when it is made', () => {
  expect(() => comparator('ascending')).toThrow(TypeError)
  expect(() => comparator([['min', true]])).toThrow(TypeError)
})
