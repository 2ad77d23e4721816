import { expect, it } from 'vitest'
import { forward, pointer } from 'static-dispatch'
import { failure } from '../support/outcome.js'

class Counter {
  #count = 0
  get count() {
    return this.#count
  }
  add(step) {
    return (this.#count += step)
  }
}

it('is the data itself for a single', () => {
  const counter = new Counter()
  expect(forward('single', counter)).toBe(counter)
})

it('calls every leaf and reads fields live', () => {
  const [a, b] = [new Counter(), new Counter()]
  const both = forward('pair', [a, b])
  a.add(10)
  const { add } = both
  expect(add(1)).toEqual([11, 1])
  expect(both.count).toEqual([11, 1])
  expect(['add' in both, 'other' in both]).toEqual([true, false])
})

it('keeps the layout, and works on primitives', () => {
  expect(forward([3, 'pointer'], ['a', 'b', 'c'].map(pointer)).toUpperCase()).toEqual(
    ['A', 'B', 'C'].map(pointer),
  )
})

it('can be returned from an async function', async () => {
  const both = await (async () => forward('pair', [{ n: 1 }, { n: 2 }]))()
  expect(both.n).toEqual([1, 2])
})

it('refuses lists, wrong data and writes', () => {
  expect(failure(() => forward(['pair', 'list'], [[], []]))).toMatch(
    /^TypeError: A forwarded layer must be.*got "list"$/,
  )
  expect(failure(() => forward('pair', [{}]))).toBe(
    'TypeError: The data must be an array of 2; got [[object Object]]',
  )
  const data = [{ n: 1 }, { n: 2 }]
  expect(failure(() => (forward('pair', data).n = [3, 4]))).toBe(
    'TypeError: A forwarded field is read-only; got "n"',
  )
  expect(data).toEqual([{ n: 1 }, { n: 2 }])
})

it('has every member when it is spread, inherited ones too', () => {
  const copy = { ...forward('pair', [new Counter(), Object.assign(new Counter(), { tag: 'b' })]) }
  expect(Object.keys(copy).sort()).toEqual(['add', 'count', 'tag'])
  expect([copy.count, copy.add(2), copy.tag]).toEqual([
    [0, 0],
    [2, 2],
    [undefined, 'b'],
  ])
  const { length, toUpperCase } = { ...forward(['pair', 'pointer'], ['a', 'bc'].map(pointer)) }
  expect([length, toUpperCase()]).toEqual([[1, 2].map(pointer), ['A', 'BC'].map(pointer)])
  expect([...{ ...forward('pair', [new Set([1]), new Set([2])]) }[Symbol.iterator]()[1]]).toEqual([2])
  expect(JSON.stringify(forward('pair', [{ n: 1 }, { n: 2 }]))).toBe('{"n":[1,2]}')
})

it('can be frozen, and is still read', () => {
  expect(Object.freeze(forward('pair', [{ n: 1 }, { n: 2 }])).n).toEqual([1, 2])
})
