import { expect, it } from 'vitest'
import { heap } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const reaches = (value, target) =>
  value === target ||
  (typeof value === 'object' && value !== null && Object.values(value).some((each) => reaches(each, target)))

it('releases an item when it is popped', () => {
  const compare = () => 0
  for (const [item, queue] of [
    [{ key: 1 }, heap('min', 'key')],
    [{}, heap('min', 'key')],
    [
      { key: 1 },
      heap([
        ['min', 'key'],
        ['max', 'other'],
      ]),
    ],
    [{}, heap('min', { compare })],
    [{}, heap('min', { compare, unique: true })],
  ]) {
    queue.push(item)
    expect([queue.peek(), queue.size, reaches(queue, item)]).toEqual([item, 1, true])
    expect(queue.pop()).toBe(item)
    expect([queue.peek(), queue.pop(), queue.size, reaches(queue, item)]).toEqual([
      undefined,
      undefined,
      0,
      false,
    ])
  }
})

it('iterates best first and stays intact', () => {
  const queue = heap('max')
  queue.pushAll([1, 2])
  expect([...queue]).toEqual([2, 1])
  expect(queue.size).toBe(2)
  queue.pushAll(queue)
  expect(queue.drain()).toEqual([2, 2, 1, 1])
  expect(queue.size).toBe(0)
})

it('pops missing keys last', () => {
  for (const [direction, expected] of [
    ['min', [1, 2, 3, NaN]],
    ['max', [3, 2, 1, NaN]],
  ]) {
    const queue = heap(direction)
    for (const n of [2, NaN, 3, 1]) queue.push(n)
    expect(expected.map(() => queue.pop())).toEqual(expected)
  }
})

it('takes its options after any form of order', () => {
  for (const queue of [
    heap('min', { stable: true }),
    heap('min', undefined, { stable: true }),
    heap([['min']], { stable: true }),
  ]) {
    queue.pushAll([0, -0, 0, -0, -0, -1])
    expect(queue.drain()).toEqual([-1, 0, -0, 0, -0, -0])
  }
})

it('reads a key once, when the item is pushed', () => {
  let calls = 0
  const queue = heap('min', (item) => (calls++, item.at))
  const [early, late] = [{ at: new Date(1) }, { at: new Date(2) }]
  queue.pushAll([early, late])
  early.at.setTime(9)
  queue.push({ at: new Date(5) })
  expect([[...queue][0], queue.pop(), calls]).toEqual([early, early, 3])
})

it('lets a key function push to the same heap', () => {
  const key = (n) => (n > 9 && queue.push(n % 10), n)
  const queue = heap([
    ['min', (n) => n],
    ['min', key],
  ])
  queue.push(13)
  queue.pushAll([21, 2])
  expect(queue.drain()).toEqual([1, 2, 3, 13, 21])
})

it('can be cleared and used again', () => {
  const queue = heap('min')
  queue.pushAll(['b', null])
  queue.clear()
  queue.push('c')
  expect(queue.drain()).toEqual(['c'])
})

it('handles 200,000 items', () => {
  const queue = heap('min', { stable: true })
  queue.pushAll(Array.from({ length: 200_000 }, (_, i) => (i % 2 ? NaN : -i)))
  expect([queue.size, queue.peek(), queue.drain().length]).toEqual([200_000, -199_998, 200_000])
})

it('refuses bad input and is left as it was', () => {
  const queue = heap('min')
  queue.push(1)
  expect(failure(() => queue.pushAll(5))).toBe('TypeError: The items must be iterable; got 5')
  expect(failure(() => queue.pushAll([0, {}]))).toMatch(/^TypeError: A key must be/)
  expect(failure(() => queue.push([]))).toMatch(/^TypeError: A key must be/)
  expect([...queue]).toEqual([1])
  expect(failure(() => heap('min', { stabel: true }))).toMatch(
    /^TypeError: .*{ stable: boolean, unique: boolean, compare }; got { stabel: true }$/,
  )
  expect(failure(() => heap('min', 'key', true))).toMatch(/got true$/)
  expect(failure(() => heap('min', null))).toBe(
    'TypeError: by must be a property name or a function; got null',
  )
  expect(() => heap('up')).toThrow(TypeError)
})

it('keeps items with no key in turn, under several rules too', () => {
  const items = Array.from({ length: 9 }, (_, id) => ({ id, a: id % 3 ? null : -id }))
  const queue = heap(
    [
      ['max', 'a'],
      ['min', 'b'],
    ],
    { stable: true },
  )
  queue.pushAll(items)
  const ids = [0, 3, 6, 1, 2, 4, 5, 7, 8]
  expect([...queue].map(({ id }) => id)).toEqual(ids)
  expect(items.map(() => queue.pop().id)).toEqual(ids)
})

it('orders items with no first key by the second rule, and is left as it was if that one throws', () => {
  const queue = heap([
    ['max', 'a'],
    ['max', 'b'],
  ])
  const items = [{ a: 2n, b: 'x' }, { a: 2, b: 'w' }, { a: 2 }, { a: -Infinity }, { b: 'z' }, { b: 'y' }, {}]
  queue.pushAll(items.slice().reverse())
  expect(() => queue.push({ a: 9, b: [] })).toThrow(TypeError)
  expect(() => queue.pushAll([{ a: 9 }, { a: 9, b: [] }])).toThrow(TypeError)
  expect([...queue]).toEqual(items)
  expect(queue.drain()).toEqual(items)
})
