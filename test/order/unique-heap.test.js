import { expect, it } from 'vitest'
import { comparator, heap } from 'static-dispatch'
import { failure } from '../support/outcome.js'
import { seeded } from '../support/seeded.js'

it('moves an item whose cost has changed, and gives it once', () => {
  const [a, b, c] = [{ cost: 1 }, { cost: 2 }, { cost: 3 }]
  const queue = heap('min', 'cost', { unique: true })
  queue.pushAll([a, b, c])
  c.cost = 0
  a.cost = 9
  queue.pushAll([c, a])
  expect([queue.size, queue.pop(), queue.has(c), ...queue]).toEqual([3, c, false, b, a])
})

it('tells items apart by SameValueZero', () => {
  const queue = heap('min', { unique: true })
  queue.pushAll([0, -0, NaN, NaN, undefined, undefined, 1])
  expect([queue.size, queue.has(NaN), queue.has(undefined), queue.has(null)]).toEqual([4, true, true, false])
  expect([queue.delete(-0), queue.delete(0), queue.peek()]).toEqual([true, false, 1])
  queue.clear()
  expect([queue.size, queue.has(1), queue.pop()]).toEqual([0, false, undefined])
})

it('keeps the old key when the new one cannot be read', () => {
  const [a, b] = [{ cost: 1 }, { cost: 2 }]
  const queue = heap('min', 'cost', { unique: true })
  queue.pushAll([a, b])
  a.cost = []
  expect(failure(() => queue.push(a))).toMatch(/^TypeError: A key must be/)
  expect(failure(() => queue.pushAll([{ cost: 0 }, a]))).toMatch(/^TypeError: A key must be/)
  expect(queue.drain()).toEqual([a, b])
})

it('agrees with a plain model under pushes, deletes and pops', () => {
  const ORDERS = [
    [['min', 'a']],
    [
      ['max', 'a'],
      ['min', 'b'],
    ],
    [['max', 'b', { compare: (x, y) => x.length - y.length }]],
    [],
  ]
  for (let seed = 0; seed < 16; seed++) {
    const { below, pick, times } = seeded(seed)
    const [order, stable] = [ORDERS[seed % 4], seed % 8 < 4]
    const compare = comparator(order)
    const items = times(30, (id) => ({ id }))
    const queue = heap(order, { unique: true, stable })
    // In the order of the latest push, with the keys that each had then
    const model = new Map()
    for (let turn = 0; turn < 120; turn++) {
      const item = Object.assign(pick(items), {
        a: pick([below(4), below(99), null]),
        b: pick(['', 'x', 'yy', null]),
      })
      const action = below(5)
      if (action < 3) {
        queue.push(item)
        model.delete(item)
        model.set(item, { ...item })
      } else if (action === 3) expect(queue.delete(item)).toBe(model.delete(item))
      else if (model.size > 0) {
        const [best] = [...model.values()].sort(compare)
        const popped = queue.pop()
        expect(stable ? popped.id - best.id : compare(model.get(popped), best)).toBe(0)
        model.delete(popped)
      }
      expect([queue.size, queue.has(item)]).toEqual([model.size, model.has(item)])
    }
  }
})
