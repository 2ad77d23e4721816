import fc from 'fast-check'
import { expect, it } from 'vitest'
import { comparator, extremum, extremumIndex, heap, sorted, top } from 'static-dispatch'
import { forAll } from '../support/seeded.js'

const orMissing = (keys) => fc.oneof({ weight: 4, arbitrary: keys }, fc.constantFrom(null, undefined, NaN))
const small = fc.integer({ min: -3, max: 3 })
const record = fc.record({
  number: orMissing(fc.oneof(small, fc.constantFrom(-0, 0.5, Infinity, -Infinity))),
  text: orMissing(fc.constantFrom('', 'a', 'B', 'ab', '10', '9')),
  big: orMissing(small.map(BigInt)),
  flag: orMissing(fc.boolean()),
  date: fc.oneof(small, fc.constant(NaN)).map((time) => new Date(time)),
})
const records = fc
  .oneof(fc.array(record), fc.array(record, { minLength: 120, maxLength: 140 }))
  .map((list) => list.map((each, id) => ({ ...each, id })))
const rules = fc.array(
  fc.tuple(fc.constantFrom('min', 'max'), fc.constantFrom('number', 'text', 'big', 'flag', 'date')),
  {
    minLength: 1,
    maxLength: 3,
  },
)

const isMissing = (key) => key === null || key === undefined || Number.isNaN(key.valueOf())

/** The plain reading of an order, with nothing from the library. */
const reference = (order) => (a, b) => {
  for (const [direction, name] of order) {
    const [x, y] = [a[name], b[name]]
    if (isMissing(x) !== isMissing(y)) return isMissing(x) ? 1 : -1
    if (!isMissing(x) && (x < y || x > y)) return x < y === (direction === 'min') ? -1 : 1
  }
  return 0
}
const ids = (items) => items.map(({ id }) => id).join()

it('extremum, top, sorted, heap and comparator agree with a stable sort', () => {
  forAll(
    [records, rules, fc.nat(150)],
    (items, order, k) => {
      const expected = [...items].sort(reference(order))
      const best = expected.find((item) => order.some(([, name]) => !isMissing(item[name])))
      const args = order.length === 1 ? order[0] : [order]
      expect(extremum(...args)(items)).toBe(best)
      expect(extremumIndex(...args)(items)).toBe(best?.id ?? -1)
      expect(ids(top(...args)(items, k))).toEqual(ids(expected.slice(0, k)))
      expect(ids([...items].sort(comparator(order)))).toEqual(ids(expected))
      expect(ids(sorted(...args)(items))).toEqual(ids(expected))
      const queue = heap(...args, { stable: true })
      queue.pushAll(items)
      expect(ids(queue.drain())).toEqual(ids(expected))
    },
    100,
  )
})

it('a heap pops the best item through any mix of pushes and pops', () => {
  forAll(
    [records, rules, fc.array(fc.boolean(), { minLength: 7 }), fc.boolean()],
    (items, order, pops, stable) => {
      const queue = heap(order, { stable })
      const held = []
      const pop = () => {
        const [best] = held.sort(reference(order))
        const popped = queue.pop()
        expect(stable ? popped.id - best.id : reference(order)(popped, best)).toBe(0)
        expect(held.splice(held.indexOf(popped), 1)[0]).toBe(popped)
      }
      for (const item of items) {
        queue.push(item)
        held.push(item)
        if (pops[item.id % pops.length]) pop()
      }
      while (held.length > 0) pop()
      expect(queue.size).toBe(0)
    },
    50,
  )
})
