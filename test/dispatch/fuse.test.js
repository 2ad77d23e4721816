import { expect, it } from 'vitest'
import { fuse } from 'static-dispatch'
import { failure } from '../support/outcome.js'

it('calls each function in order, with the same arguments and no receiver', () => {
  let turn = 0
  function echo(...args) {
    return [turn++ % 2, this, ...args]
  }
  const fused = fuse([echo, echo])
  for (const args of [[], [1], [1, 2], [1, 2, 3], [1, 2, 3, undefined]]) {
    expect(fused.call('receiver', ...args)).toEqual([
      [0, undefined, ...args],
      [1, undefined, ...args],
    ])
  }
})

it('takes any number of functions, and keeps its own list', () => {
  for (const count of [0, 1, 256, 257]) {
    const functions = Array.from({ length: count }, (_, i) => (n) => n + i)
    const fused = fuse(functions)
    const expected = functions.splice(0).map((fn) => fn(5))
    expect(fused(5)).toEqual(expected)
  }
})

it('refuses what is not a function', () => {
  expect(failure(() => fuse([Math.abs, 'x']))).toBe('TypeError: Each item must be a function; got "x"')
  expect(failure(() => fuse(Array(1)))).toMatch(/got undefined$/)
  expect(failure(() => fuse(null))).toBe('TypeError: The functions must be an array; got null')
})
