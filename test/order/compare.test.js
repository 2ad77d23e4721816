import { expect, it } from 'vitest'
import { comparator, extent, extremum, extremumIndex, heap, maxBy, minBy, sorted, top } from 'static-dispatch'
import { failure } from '../support/outcome.js'
import { seeded } from '../support/seeded.js'
import { padded } from './sizes.js'

const drained = (queue, items) => (queue.pushAll(items), items.map(() => queue.pop()))
const byNumber = (a, b) => a - b

it('orders by a collator, with every function and in every form', () => {
  const { compare } = new Intl.Collator('sv')
  const letters = ['ö', 'o', 'z']
  const rows = letters.map((name) => ({ name }))
  const names = (found) => found.map(({ name }) => name).join('')
  expect([
    sorted('min', { compare })(letters).join(''),
    sorted('min', undefined, new Intl.Collator('sv'))(letters).join(''),
    [...letters].sort(comparator([['min', { compare }]])).join(''),
    drained(heap('min', { compare }), letters).join(''),
    names(sorted([['min', 'name', { compare }]])(rows)),
    names(top('min', (row) => row.name, { compare })(rows, 3)),
    names(drained(heap('min', 'name', { compare, stable: true, unique: true }), rows)),
  ]).toEqual(Array(7).fill('ozö'))
  expect([
    extremum('max', { compare })(letters),
    extremumIndex('min', 'name', { compare })(rows),
    extent({ compare })(new Set(letters)),
    names(extent('name', { compare })(rows)),
    maxBy(letters, { compare }),
    minBy(rows, 'name', { compare }).name,
  ]).toEqual(['ö', 1, ['o', 'ö'], 'oö', 'ö', 'o'])
})

it('never shows compare a missing key, and touches the others only through it', () => {
  const boxed = (n) => ({ n, valueOf: () => JSON.parse('{') })
  const compare = function (a, b) {
    expect([typeof a.n, typeof b.n, this]).toEqual(['number', 'number', undefined])
    return a.n - b.n
  }
  const [one, two] = [boxed(1), boxed(2)]
  for (const size of [0, 130]) {
    const items = padded([null, two, NaN, new Date(NaN), one], size, null)
    expect(sorted('max', { compare })(items).slice(0, 4)).toEqual([two, one, null, NaN])
    expect(top('min', { compare })(items, 2)).toEqual([one, two])
    expect(drained(heap('min', { compare }), items).slice(0, 2)).toEqual([one, two])
    expect([
      maxBy(items, { compare }),
      extremum([
        ['min', { compare }],
        ['min', 'n'],
      ])(items),
    ]).toEqual([two, one])
    expect(extent({ compare })(items)).toEqual([one, two])
  }
})

it('reads an answer as sort does: what is not a number is a tie', () => {
  for (const answer of [NaN, undefined, -0]) {
    const compare = () => answer
    expect(comparator('max', { compare })(1, 2)).toBe(0)
    expect(sorted([['min', { compare }], ['max']])([1, 2])).toEqual([2, 1])
    expect(extremum([['min', { compare }], ['max']])([1, 2])).toBe(2)
  }
})

it('loses and repeats nothing when compare is inconsistent', () => {
  const { below, times } = seeded(3)
  const compare = () => below(3) - 1
  const items = Object.freeze(times(150, (i) => i))
  for (const found of [
    sorted('min', { compare })(items),
    drained(heap('min', { compare }), items),
    drained(heap('max', { compare, unique: true }), [...items, ...items]).slice(0, 150),
  ])
    expect(found.sort(byNumber)).toEqual(items)
  for (const k of [5, 40]) expect(new Set(top('min', { compare })(items, k)).size).toBe(k)
})

it('leaves a heap as it was when compare throws', () => {
  const { below, pick } = seeded(4)
  let patience = Infinity
  const compare = (a, b) => (patience-- > 0 ? a - b : JSON.parse('{'))
  for (const queue of [heap('min', { compare }), heap('min', { compare, unique: true })]) {
    const held = new Set()
    let failures = 0
    for (let turn = 0; turn < 600; turn++) {
      const item = queue.has ? below(60) : below(60) + turn / 1000
      const push = () => (queue.push(item), held.add(item))
      const remove = () => queue.delete?.(item) && held.delete(item)
      const pop = () => {
        const [least] = [...held].sort(byNumber)
        expect(queue.pop()).toBe(least)
        held.delete(least)
      }
      patience = below(9)
      try {
        pick([push, push, push, pop, remove])()
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error
        failures++
      }
      patience = Infinity
      expect(queue.size).toBe(held.size)
    }
    expect(queue.drain()).toEqual([...held].sort(byNumber))
    expect(failures).toBeGreaterThan(50)
  }
})

it('refuses a compare that is not a function when the order is made', () => {
  for (const make of [
    (options) => sorted('min', options),
    (options) => extremum('min', 'a', options),
    (options) => comparator([['min', 'a', options]]),
    (options) => extent('a', options),
    (options) => heap('min', 'a', options),
    (options) => maxBy([], 'a', options),
  ])
    for (const compare of [1, undefined])
      expect(failure(() => make({ compare }))).toBe(
        `TypeError: The options must be { compare: a function }; got { compare: ${compare} }`,
      )
  expect(failure(() => top('min', 'a', byNumber))).toMatch(/options must be.*got function byNumber$/)
  expect(failure(() => heap([['min']], { compare: byNumber }))).toMatch(
    /must be inside each rule; got { compare/,
  )
})

it('names the class of a key that needs compare', () => {
  class Money {}
  expect(failure(() => maxBy([new Money()], (key) => key))).toMatch(/this Money needs { compare }; got/)
  expect(failure(() => sorted('min')([Object.create(null)]))).toMatch(/this object needs { compare }; got/)
})

it('takes no index for options', () => {
  expect(['length'].map(extent)[0](['ab', 'c'])).toEqual(['c', 'ab'])
})

it('finds all items equal, and none missing, under no rules', () => {
  const items = [null, 3, NaN, 1]
  expect([
    [...items].sort(comparator([])),
    sorted([])(items),
    top([])(items, 9),
    drained(heap([], { stable: true }), items),
  ]).toEqual(Array(4).fill(items))
  expect([extremum([])(items), extremumIndex([])(items), extremumIndex([])([])]).toEqual([null, 0, -1])
})
