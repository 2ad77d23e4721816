import { expect, it } from 'vitest'
import { defineLayer, lift, shape } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const ref = defineLayer({
  items: (data) => [data.current],
  map: (data, fn) => ({ current: fn(data.current) }),
  update: (data, fn) => Object.assign(data, { current: fn(data.current) }),
})
const mapValues = {
  items: (map) => map.values(),
  map: (map, fn) => new Map([...map].map(([key, item]) => [key, fn(item)])),
}
const table = (object) => new Map(Object.entries(object))

it('nests with built-in layers', () => {
  const data = [{ current: [1, 2] }]
  const ops = shape(['list', ref, 'pair'])
  expect(ops.map(data, String)).toEqual([{ current: ['1', '2'] }])
  expect(ops.update(data, (n) => -n)[0]).toBe(data[0])
  expect(ops.leaves(data)).toEqual([-1, -2])
})

it('updates by mapping and zips by position, unless told how', () => {
  const values = defineLayer(mapValues)
  const data = table({ a: 1, b: 2 })
  expect(shape(values).update(data, (n) => -n)).toEqual(table({ a: -1, b: -2 }))
  expect(data.get('a')).toBe(1)
  const add = (a, b) => a + b
  expect(lift(values, add)(data, table({ b: 10, a: 20 }))).toEqual(table({ a: 11, b: 22 }))
  expect(() => shape(values).zip(data, table({ a: 1 }), add)).toThrow(RangeError)
  const byKey = defineLayer({
    ...mapValues,
    zip: (a, b, fn) => new Map([...a].map(([key, item]) => [key, fn(item, b.get(key))])),
  })
  expect(lift(byKey, add)(data, table({ b: 10, a: 20 }))).toEqual(table({ a: 21, b: 12 }))
})

it('refuses a definition that lacks a method', () => {
  expect(failure(() => defineLayer({ items: () => [] }))).toBe(
    "TypeError: A layer's map must be a function; got undefined",
  )
  expect(failure(() => defineLayer())).toMatch(
    /^TypeError: A layer definition must be an object.*got undefined$/,
  )
})
