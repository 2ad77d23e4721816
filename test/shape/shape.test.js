import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { pointer, pointerTo, shape } from 'static-dispatch'
import { failure } from '../support/outcome.js'
import { forAll } from '../support/seeded.js'

const double = (n) => n * 2

it('lets the layout alone decide what a leaf is', () => {
  expect(shape('single').leaves([1, 2])).toEqual([[1, 2]])
  expect(shape('value').leaves({ value: 1 })).toEqual([{ value: 1 }])
  expect(shape('pair').leaves([[1], { value: 2 }])).toEqual([[1], { value: 2 }])
  expect(shape([]).map(1, double)).toBe(2)
})

it('gives callbacks leaves and nothing else', () => {
  const calls = []
  function record(...args) {
    calls.push([this, ...args])
  }
  const list = shape('list')
  for (const name of ['each', 'map', 'update', 'some', 'every']) list[name](['a'], record)
  list.zip(['a'], ['b'], record)
  list.reduce(['a'], record, 0)
  expect(calls).toEqual([...Array(5).fill([undefined, 'a']), [undefined, 'a', 'b'], [undefined, 0, 'a']])
})

it('maps to new pointers and updates through the old ones', () => {
  const cells = shape(['pair', 'pointer'])
  const data = Object.freeze([pointer(1), pointer(2)])
  expect(cells.map(data, double)).toEqual([{ value: 2 }, { value: 4 }])
  expect(data).toEqual([{ value: 1 }, { value: 2 }])
  const updated = cells.update(data, double)
  expect(updated.map((cell, i) => cell === data[i])).toEqual([true, true])
  expect(data).toEqual([{ value: 2 }, { value: 4 }])
})

it('updates a pair behind a pointer without changing the old pair', () => {
  const cell = pointer(Object.freeze([1, 2]))
  expect(shape(['pointer', 'pair']).update(cell, double)).toBe(cell)
  expect(cell.value).toEqual([2, 4])
})

it('aliases fields and array slots', () => {
  const point = { x: 1 }
  const slots = [5]
  shape(['pair', 'pointer']).update([pointerTo(point, 'x'), pointerTo(slots, 0)], double)
  expect([point, slots]).toEqual([{ x: 2 }, [10]])
  const alias = pointerTo(point, 'x')
  point.x = 7
  expect(alias.value).toBe(7)
})

it('stops at the first leaf that decides', () => {
  const seen = []
  const board = shape(['list', 'list'])
  expect(board.some([[1, 2], [3]], (n) => seen.push(n) && n === 2)).toBe(true)
  expect(board.every([[1, 2], [3]], (n) => seen.push(n) && n > 1)).toBe(false)
  expect(seen).toEqual([1, 2, 1])
  expect([board.some([[]], () => true), board.every([[]], () => false)]).toEqual([false, true])
})

it('indexes leaves', () => {
  expect([
    shape('single').at('a', 0),
    shape('pair').at(['a', undefined], 1),
    shape(3).at([1, 2, 3], 2),
  ]).toEqual(['a', undefined, 3])
  for (const index of [2, -1, 0.5, NaN, '1'])
    expect(() => shape('pair').at([1, 2], index)).toThrow(RangeError)
  expect(failure(() => shape('pair').at([1, 2], 2))).toBe(
    'RangeError: The index must be a whole number from 0 to 1; got 2',
  )
})

it('goes straight to a leaf of a list whose items have a fixed size', () => {
  const unread = {
    get length() {
      throw new Error('An earlier item was read')
    },
  }
  expect(shape(['list', 'pair']).at([unread, unread, [5, 6]], 5)).toBe(6)
  expect(shape(['list', 'list', 'pair']).at([[unread], [], [unread, [5, 6]]], 4)).toBe(5)
  expect(failure(() => shape(['list', 'list', 3]).at([[unread], [unread]], 6))).toBe(
    'RangeError: The index must be a whole number from 0 to 5; got 6',
  )
})

it('walks a list of 200,000', () => {
  const list = Array.from({ length: 200_000 }, (_, i) => i)
  expect(shape('list').leaves(shape('list').map(list, double)).at(-1)).toBe(399_998)
})

it('stays right after more layouts than its cache holds', () => {
  const first = shape([3, 'pointer'])
  expect(shape([3, 'pointer'])).toBe(first)
  const others = Array.from({ length: 14 ** 3 }, (_, n) =>
    shape([1, 14, 196].map((unit) => 3 + (Math.floor(n / unit) % 14))),
  )
  expect(new Set(others).size).toBe(14 ** 3)
  expect(shape([3, 'pointer'])).not.toBe(first)
  expect(shape([3, 'pointer']).leaves([1, 2, 3].map(pointer))).toEqual([1, 2, 3])
})

describe('bad input', () => {
  it('names an unknown layer and the known ones', () => {
    expect(failure(() => shape(['pair', 'triple']))).toMatch(
      /^TypeError: A layer must be "single", "pair".*got "triple"$/,
    )
    for (const layer of [1, 17, 2.5, '3', 'constructor', null, undefined, {}, [['pair']]]) {
      expect(() => shape(layer)).toThrow(TypeError)
    }
    expect(shape(16).leaves(Array(16).fill(0))).toHaveLength(16)
  })

  it('takes 8 layers and refuses 9', () => {
    expect(shape(Array(8).fill('list')).leaves([[[[[[[[1]]]]]]]])).toEqual([1])
    expect(failure(() => shape(Array(9).fill('single')))).toBe(
      'RangeError: A layout may have at most 8 layers; got 9',
    )
  })

  it('refuses a ragged zip', () => {
    const add = (a, b) => a + b
    expect(failure(() => shape('list').zip([1, 2], [1], add))).toBe(
      'RangeError: Zipped lists must have equal lengths; got [2, 1]',
    )
    expect(() => shape(['list', 'list']).zip([[1]], [[1, 2]], add)).toThrow(RangeError)
    expect(() => shape('pair').zip([1, 2], [1], add)).toThrow(RangeError)
    expect(() => shape(3).zip([1, 2, 3], [1, 2], add)).toThrow(RangeError)
  })

  it('refuses data that cannot have the layout, and callbacks that are not functions', () => {
    expect(failure(() => shape('pair').map(1, double))).toBe(
      'TypeError: The data must be an array of 2; got 1',
    )
    expect(failure(() => shape('list').leaves(new Set([1])))).toBe(
      'TypeError: The data must be an array; got [object Set]',
    )
    expect(failure(() => shape('pointer').update(1, double))).toBe(
      'TypeError: A pointer must be an object with a value; got 1',
    )
    for (const name of ['each', 'map', 'update', 'some', 'every', 'reduce']) {
      expect(failure(() => shape('pair')[name]([1, 2], 'x'))).toBe(
        'TypeError: The callback must be a function; got "x"',
      )
    }
    expect(failure(() => pointerTo(null, 'x'))).toBe('TypeError: The owner must be an object; got null')
    expect(failure(() => pointerTo({}))).toBe('TypeError: The key must be a property name; got undefined')
  })
})

describe('laws on random layouts', () => {
  const dataFor = ([outer, ...inner]) => {
    if (outer === undefined) return fc.integer({ min: -99, max: 99 })
    if (outer === 'single' || outer === 'value') return dataFor(inner)
    if (outer === 'pointer') return dataFor(inner).map(pointer)
    const width = outer === 'pair' ? 2 : outer
    return fc.array(
      dataFor(inner),
      outer === 'list' ? { maxLength: 3 } : { minLength: width, maxLength: width },
    )
  }
  const cases = fc
    .array(fc.constantFrom('single', 'value', 'pair', 'pointer', 'list', 2, 3, 5), { maxLength: 4 })
    .chain((layout) => dataFor(layout).map((data) => [shape(layout), data]))
  const flatten = (data) => (typeof data === 'number' ? [data] : Object.values(data).flatMap(flatten))
  const next = (n) => n + 1

  it('map keeps identity and composes', () => {
    forAll([cases], ([{ map }, data]) => {
      expect(map(data, (n) => n)).toEqual(data)
      expect(map(map(data, next), double)).toEqual(map(data, (n) => double(next(n))))
    })
  })

  it('zip pairs each leaf with its own counterpart', () => {
    forAll([cases], ([{ map, zip }, data]) => {
      expect(zip(data, map(data, next), (a, b) => `${a},${b}`)).toEqual(map(data, (n) => `${n},${n + 1}`))
    })
  })

  it('update gives what map gives, and all visits are in order', () => {
    forAll([cases], ([ops, data]) => {
      const leaves = flatten(data)
      const visited = []
      ops.each(data, (n) => visited.push(n))
      expect([ops.leaves(data), visited, ops.reduce(data, (list, n) => [...list, n], [])]).toEqual([
        leaves,
        leaves,
        leaves,
      ])
      expect(leaves.map((_, i) => ops.at(data, i))).toEqual(leaves)
      const mapped = ops.map(data, next)
      expect(
        ops.update(
          ops.map(data, (n) => n),
          next,
        ),
      ).toEqual(mapped)
    })
  })
})

it('reads a pointer whose value only a trap or a later write gives it', () => {
  const { map, update } = shape('pointer')
  expect(map(new Proxy({}, { get: () => 2 }), (n) => n + 1)).toEqual({ value: 3 })
  expect(update({}, (n = 1) => n + 1)).toEqual({ value: 2 })
})
