import { describe, expect, it } from 'vitest'
import { extent, extremum, extremumIndex, maxBy, minBy, opposite, top } from 'static-dispatch'
import { failure } from '../support/outcome.js'
import { padded, SIZES } from './sizes.js'

for (const size of SIZES) {
  describe(`among ${size} items`, () => {
    /** Checks every search on these keys. `least` and `greatest` are positions, or -1. */
    function expectEnds(keys, least, greatest) {
      const bare = padded(keys, size)
      const records = padded(
        keys.map((key) => ({ key })),
        size,
        {},
      )
      const key = (record) => record.key
      for (const [direction, index, direct] of [
        ['min', least, minBy],
        ['max', greatest, maxBy],
      ]) {
        expect(extremum(direction)(bare)).toBe(bare[index])
        expect(extremumIndex(direction)(bare)).toBe(index)
        for (const by of ['key', key]) {
          expect(extremum(direction, by)(records)).toBe(records[index])
          expect(extremumIndex(direction, by)(records.values())).toBe(index)
          expect(direct(records, by)).toBe(records[index])
        }
      }
      expect(minBy(records, (record) => record.key)).toBe(records[least])
      expect(maxBy(records, (record) => record.key)).toBe(records[greatest])
      expect(extent(key)(records)?.map((end) => records.indexOf(end))).toEqual(
        least < 0 ? undefined : [least, greatest],
      )
    }

    it('skips missing keys wherever they stand', () => {
      expectEnds([NaN, 7], 1, 1)
      expectEnds([7, NaN], 0, 0)
      expectEnds([4, null], 0, 0)
      expectEnds([-4, null], 0, 0)
      expectEnds([new Date(NaN), new Date(2), new Date(1)], 2, 1)
      expectEnds([undefined, '', null], 1, 1)
    })

    it('finds nothing if no item has a key', () => {
      expectEnds([undefined, undefined], -1, -1)
      expectEnds([NaN, null, new Date(NaN)], -1, -1)
    })

    it('treats infinities as keys', () => {
      expectEnds([Infinity], 0, 0)
      expectEnds([-Infinity], 0, 0)
    })

    it('orders each kind of key', () => {
      expectEnds(['m', 'z'], 0, 1)
      expectEnds(['a', 'Z', '10', '9'], 2, 0)
      expectEnds(['\u{1F600}', '\uFFFF'], 0, 1)
      expectEnds([3n, 5n], 0, 1)
      expectEnds([2n ** 64n + 1n, 2n ** 64n, 1.5], 2, 0)
      expectEnds([true, false], 1, 0)
    })

    it('lets the first of equals win', () => {
      expectEnds([1, 1], 0, 0)
      expectEnds([0, -0], 0, 0)
      expectEnds([-0, 0], 0, 0)
      expectEnds([new Date(1), new Date(1)], 0, 0)
    })

    it('computes each key once, from the item alone', () => {
      const items = Object.freeze(Array.from({ length: size }, (_, i) => i))
      const runs = [
        (by) => extremum('max', by)(items),
        (by) =>
          extremumIndex([
            ['max', () => 0],
            ['min', by],
          ])(items),
        (by) => extent(by)(items),
        (by) => top('max', by)(items, 5),
        (by) => maxBy(items, by),
      ]
      for (const run of runs) {
        const calls = []
        run((...args) => calls.push(args))
        expect(calls).toEqual(items.map((item) => [item]))
      }
    })

    it('takes any iterable, with one function', () => {
      const numbers = padded([3, 9], size, 5)
      const kinds = [
        Int8Array,
        Uint8Array,
        Uint8ClampedArray,
        Int16Array,
        Uint16Array,
        Int32Array,
        Uint32Array,
        Float32Array,
        Float64Array,
      ]
      const sources = [
        ...kinds.map((Kind) => () => Kind.from(numbers)),
        () => new Set(numbers),
        function* () {
          yield* numbers
        },
      ]
      const [largest, ends] = [extremum('max'), extent()]
      for (const source of [...sources, ...sources]) {
        expect([largest(source()), ends(source()), minBy(source(), (n) => -n)]).toEqual([9, [3, 9], 9])
      }
      expect(largest(BigInt64Array.from(numbers, BigInt))).toBe(9n)
      expect(largest('hello')).toBe('o')
    })
  })
}

it('finds nothing among no items', () => {
  expect([extremum('min')([]), extremum('max')(new Set()), extent()([]), maxBy([], 'x')]).toEqual(
    Array(4).fill(undefined),
  )
  expect(extremumIndex('min')([])).toBe(-1)
})

it('handles 200,000 items', () => {
  const items = Array.from({ length: 200_000 }, (_, i) => i)
  expect([extremum('max')(items), extremumIndex('max')(items), maxBy(items, (n) => n)]).toEqual(
    Array(3).fill(199_999),
  )
  expect(extent()(items)).toEqual([0, 199_999])
})

it('takes any property name as data', () => {
  const symbol = Symbol('key')
  for (const name of ['a"]);throw 1//', '\n`${1}`', 0, symbol, '']) {
    const items = padded([{ [name]: 1 }, null, { [name]: 2 }], 200)
    expect(extremum('max', name)(items)).toBe(items[2])
  }
})

it('keeps apart closures that have the same text', () => {
  const items = Array.from({ length: 500 }, (_, i) => i)
  const nearest = (target) => minBy(items, (n) => Math.abs(n - target))
  expect([7, 300, 42].map(nearest)).toEqual([7, 300, 42])
})

it('breaks ties by later rules, and skips only items with no key at all', () => {
  const best = extremum([
    ['max', 'a'],
    ['min', 'b'],
  ])
  expect(best([{ a: 1, b: 2 }, { a: 1, b: 1 }, { a: 1 }, { b: 0 }])).toEqual({ a: 1, b: 1 })
  expect(best([{}, { b: 5 }])).toEqual({ b: 5 })
  expect(best([{}, {}])).toBe(undefined)
})

it('reads a later key only if the earlier ones do not lose', () => {
  for (const size of [0, 130]) {
    const read = []
    const items = padded(
      [
        [2, 1],
        [1, 2],
        [2, 3],
        [3, 4],
        [null, 5],
      ],
      size,
      [0, 6],
    )
    extremum([
      ['max', 0],
      ['min', ([, second]) => read.push(second)],
    ])(items)
    expect(read).toEqual([1, 3, 4])
  }
})

it('closes a generator when a key function throws', () => {
  let closed = false
  function* items() {
    try {
      yield 1
    } finally {
      closed = true
    }
  }
  expect(failure(() => maxBy(items(), () => JSON.parse('{')))).toMatch(/^SyntaxError/)
  expect(closed).toBe(true)
})

it('gives the opposite direction', () => {
  expect([opposite('min'), opposite('max')]).toEqual(['max', 'min'])
})

it('refuses bad input', () => {
  expect(failure(() => extremum('largest'))).toBe(
    'TypeError: A direction must be "min" or "max"; got "largest"',
  )
  expect(failure(() => opposite())).toBe('TypeError: A direction must be "min" or "max"; got undefined')
  expect(failure(() => extent(null))).toBe('TypeError: by must be a property name or a function; got null')
  expect(failure(() => maxBy([], { a: 1 }))).toBe(
    'TypeError: by must be a property name or a function; got { a: 1 }',
  )
  expect(failure(() => extremum(['max', 'a']))).toBe(
    'TypeError: A rule must be [direction, by?, { compare }?]; got "max"',
  )
  expect(failure(() => extremum([['max']], 'a'))).toMatch(/by must be inside each rule; got "a"$/)
  expect(failure(() => extremum('max')([{ a: 1 }]))).toMatch(
    /^TypeError: A key must be a number.*got { a: 1 }$/,
  )
  for (const items of [null, undefined, 5, { length: 1 }, new DataView(new ArrayBuffer(1))]) {
    for (const run of [
      extremum('max'),
      extent(),
      (given) => maxBy(given, 'a'),
      (given) => top('max')(given, 0),
    ]) {
      expect(failure(() => run(items))).toMatch(/^TypeError: The items must be iterable; got /)
    }
  }
})

it('finds an item at any place, and reads each key once, whatever is left over after whole passes', () => {
  for (let length = 128; length < 133; length++) {
    for (let place = 0; place < length; place++) {
      const items = Array.from({ length }, (_, i) => (i === place ? -1 : i % 5 ? -2 : null))
      let reads = 0
      const counted = (item) => (reads++, item)
      expect([extremumIndex('max', counted)(items), reads]).toEqual([place, length])
      expect(extent()(items)).toEqual([-2, -1])
    }
  }
})

it('keeps orders on one name apart, however often each is made', () => {
  const items = [{ n: 2 }, { n: 10 }, { n: 1 }, { n: 3 }]
  const byText = { compare: (a, b) => String(a).localeCompare(String(b)) }
  const byRest = { compare: (a, b) => (a % 3) - (b % 3) }
  for (let i = 0; i < 100; i++) {
    const found = [extremum('max', 'n'), extremum('min', 'n')].map((find) => find(items).n)
    const compared = [byText, byRest].map((options) => extremum('max', 'n', options)(items).n)
    expect([...found, ...compared, extremumIndex('max', 'n')(new Set(items))]).toEqual([10, 1, 3, 2, 1])
  }
  expect(() => extremum('most', 'n')).toThrow(TypeError)
})
