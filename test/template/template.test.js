import { expect, it } from 'vitest'
import { opposite, select, template } from 'static-dispatch'
import { failure } from '../support/outcome.js'

it('runs the factory once per choice, on first use, with the axes only', () => {
  const seen = []
  const make = template({ on: [false, true], mode: ['a', 'b'] }, (...args) => (seen.push(args), {}))
  expect(seen).toEqual([])
  const instance = make({ mode: 'b', on: true, other: 1 })
  expect(make({ on: true, mode: 'b' })).toBe(instance)
  expect(make({ on: true, mode: 'a' })).not.toBe(instance)
  expect(seen).toEqual([[{ on: true, mode: 'b' }], [{ on: true, mode: 'a' }]])
})

it('keeps an instance that is undefined', () => {
  let runs = 0
  const make = template({}, () => void runs++)
  expect([make({}), make({}), runs]).toEqual([undefined, undefined, 1])
})

it('tells axis values apart by SameValueZero', () => {
  const values = [0, false, '', null, undefined, 1, '1', true, 'true', NaN, 1n, Float64Array]
  const make = template(
    { value: [0, false, '', null, undefined, 1, '1', true, 'true', NaN, 1n, Float64Array] },
    ({ value }) => [value],
  )
  expect(values.map((value) => make({ value })[0])).toEqual(values)
  expect(make({ value: -0 })).toBe(make({ value: 0 }))
  const joined = template({ x: ['a', 'ab'], y: ['bc', 'c'] }, ({ x, y }) => [x, y])
  expect([joined({ x: 'a', y: 'bc' }), joined({ x: 'ab', y: 'c' })]).toEqual([
    ['a', 'bc'],
    ['ab', 'c'],
  ])
})

it('uses the axes as they are when it is made', () => {
  const sizes = [1, 2]
  sizes[1] = 3
  const make = template({ size: sizes }, ({ size }) => size * 10)
  sizes[0] = 4
  expect([make({ size: 1 }), make({ size: 3 })]).toEqual([10, 30])
})

it('lets instances call each other', () => {
  const search = template({ direction: ['min', 'max'] }, ({ direction }) => (node) => {
    if (typeof node === 'number') return node
    return select(direction, { min: Math.min, max: Math.max })(
      ...node.map(search({ direction: opposite(direction) })),
    )
  })
  expect(
    search({ direction: 'max' })([
      [3, 5],
      [2, 9],
    ]),
  ).toBe(3)
})

it('explains a factory that asks for its own unfinished instance', () => {
  const make = template({ on: [false, true] }, ({ on }) => make({ on: !on }))
  expect(failure(() => make({ on: true }))).toMatch(
    /^Error: The factory asked for its own unfinished instance { on: true }/,
  )
})

it('tries again after a factory throws', () => {
  let ready = false
  const make = template({ n: [1] }, ({ n }) => (ready ? n : JSON.parse('')))
  expect(() => make({ n: 1 })).toThrow(SyntaxError)
  ready = true
  expect(make({ n: 1 })).toBe(1)
})

it('makes only what is used of a huge product', () => {
  const names = Array.from({ length: 80 }, (_, i) => `f${i}`)
  const make = template(
    Object.fromEntries(names.map((name) => [name, [false, true]])),
    (choice) => choice.f79,
  )
  const allOn = Object.fromEntries(names.map((name) => [name, true]))
  expect([make(allOn), make({ ...allOn, f79: false })]).toEqual([true, false])
})

it('refuses bad input', () => {
  const make = template({ mode: ['add', 'set'] }, () => 1)
  expect(failure(() => make({ mode: 'mix' }))).toBe(
    'RangeError: The axis "mode" allows ["add", "set"]; got "mix"',
  )
  expect(failure(() => make({}))).toBe('RangeError: The axis "mode" allows ["add", "set"]; got undefined')
  expect(failure(() => make())).toBe('TypeError: A choice must be an object; got undefined')
  expect(failure(() => template({ mode: [] }, () => 1))).toBe(
    'TypeError: The axis "mode" must be an array of at least one value, or an enum; got []',
  )
  expect(failure(() => template({ mode: 'ab' }, () => 1))).toMatch(/got "ab"$/)
  expect(failure(() => template(null, () => 1))).toBe(
    'TypeError: The axes must be an object of arrays; got null',
  )
  expect(failure(() => template({ n: [1] }, [() => 1]))).toMatch(/^TypeError: The factory must be a function/)
})

it('takes an enum object as an axis, without the entries that lead back to names', () => {
  const Level = { 0: 'Low', 1: 'High', Low: 0, High: 1, Named: 'Low' }
  const make = template({ level: Level }, ({ level }) => [level])
  expect([0, 1, 'Low'].map((level) => make({ level })[0])).toEqual([0, 1, 'Low'])
  expect(failure(() => make({ level: 'High' }))).toBe(
    'RangeError: The axis "level" allows [0, 1, "Low"]; got "High"',
  )
  for (const level of [{}, { a: {} }, new Set([1]), new Uint8Array(1)])
    expect(failure(() => template({ level }, () => 1))).toMatch(/^TypeError: The axis "level" must be/)
})

it('lets a choice leave out an axis that holds undefined', () => {
  const make = template({ loud: [undefined, true], n: [1] }, (choice) => ({ ...choice }))
  expect(make({ n: 1 })).toBe(make({ n: 1, loud: undefined }))
  expect(Object.keys(make({ n: 1 }))).toEqual(['loud', 'n'])
})

let calls = 0
function count(step = 1) {
  return (calls += step)
}
const counted = template(count)

it('gives a function back as it is', () => {
  expect(counted).toBe(count)
  expect([counted(), counted(2), count(), Object.keys(counted)]).toEqual([1, 3, 4, []])
})
