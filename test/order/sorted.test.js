import fc from 'fast-check'
import { expect, it } from 'vitest'
import { comparator, sorted, top } from 'static-dispatch'
import { failure } from '../support/outcome.js'
import { forAll, seeded } from '../support/seeded.js'

const ids = (items) => items.map(({ id }) => id).join()
const records = (keys) => keys.map((key, id) => ({ id, key }))

function expectAsEngine(keys) {
  const items = Object.freeze(records(keys))
  for (const direction of ['min', 'max'])
    expect(ids(sorted(direction, 'key')(items))).toBe(ids([...items].sort(comparator(direction, 'key'))))
}

const MISSING = [null, undefined, NaN]
const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.5,
  5e-324,
  -5e-324,
  1e300,
  -1e300,
  1e301,
  Number.MAX_VALUE,
  Infinity,
  -Infinity,
]
const BIGINTS = [0n, 1n, 2 ** 53, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n) - 1n, 10n ** 400n, 10n ** 400n + 1n]
const TEXTS = [
  '',
  '\0',
  'a',
  'a\0',
  'ab',
  'abc',
  'abcd',
  'abce',
  'B',
  '\uffff',
  '\uffff\uffff\uffffa',
  '\u{1F600}',
]

it("equals the engine's stable sort with comparator", () => {
  const kinds = [
    fc.oneof(
      fc.double(),
      fc.integer({ min: -3, max: 3 }),
      fc.constantFrom(...NUMBERS, ...BIGINTS, ...MISSING),
    ),
    fc.oneof(fc.string({ maxLength: 5 }), fc.constantFrom(...TEXTS, ...MISSING)),
    fc.constantFrom(true, false, new Date(0), new Date(1), new Date(NaN), null),
  ]
  for (const keys of kinds) forAll([fc.array(keys, { maxLength: 60, size: 'max' })], expectAsEngine, 40)
})

it('is right on both sides of each threshold, however the keys are spread', () => {
  const { below, times } = seeded(1)
  const spreads = [
    (i) => i,
    (i) => -i,
    () => below(1e6) / 7,
    () => below(3),
    (i) => (i % 9 ? below(99) : null),
  ]
  // Insertion up to 24 items
  for (const size of [0, 1, 2, 23, 24, 25, 26, 300])
    for (const spread of spreads) expectAsEngine(times(size, spread))
  // The kept scratch holds 1,024 items. At 8,192 come the most buckets, and a second piece of the copy.
  for (const size of [1025, 1024, 5, 8191, 8192, 8194]) expectAsEngine(times(size, spreads[2]))
  // Each level peels off one outlier, and the engine takes over after eight.
  for (const outliers of [7, 8, 9])
    expectAsEngine(times(60, (i) => (i < outliers ? 1e9 ** (i + 1) : below(50))))
  expectAsEngine(times(100, () => below(4) * 5e-324))
})

it('compares no more than a merge sort would, even where keys start alike', () => {
  const { below, times } = seeded(2)
  let calls = 0
  const compare = (a, b) => (calls++, a - b)
  const items = times(2000, () => [`same${below(1)}`, below(1e6)])
  sorted([
    ['min', 0],
    ['min', 1, { compare }],
  ])(items)
  expect(calls).toBeLessThan(2000 * Math.log2(2000))
})

it('returns a new array from any iterable, and reads each key once', () => {
  const items = Object.freeze([3, 1, 2])
  const read = []
  const sort = sorted('min', (...args) => (read.push(args), args[0]))
  for (const source of [items, new Set(items), items.values(), Int8Array.from(items)]) {
    expect([sort(source), read.splice(0)]).toEqual([
      [1, 2, 3],
      [[3], [1], [2]],
    ])
  }
  const inOrder = [1]
  expect(sort(inOrder) === inOrder).toBe(false)
})

it('leaves an undefined item to its key, as top does', () => {
  const items = [undefined, 2, null, 1]
  expect([sorted('min')(items), top('min')(items, 4)]).toEqual(Array(2).fill([1, 2, undefined, null]))
})

it('can be called from its own key function', () => {
  const sort = sorted('max', (item) => (Array.isArray(item) ? sort(item)[0] : item))
  const lists = Array.from({ length: 40 }, (_, i) => Array.from({ length: 30 }, (_, j) => (i * 7 + j) % 41))
  expect(sort(lists)).toEqual([...lists].sort((a, b) => Math.max(...b) - Math.max(...a)))
})

it('can be called from its own compare', () => {
  const inner = sorted('max')
  const sort = sorted([
    ['min', 'length'],
    ['min', { compare: (a, b) => inner(a)[0] - inner(b)[0] }],
  ])
  const lists = [[1, 9, 2], [3, 4, 1], [8, 1], [0, 2], [7]]
  expect(sort(lists)).toEqual([[7], [0, 2], [8, 1], [3, 4, 1], [1, 9, 2]])
})

it('passes on what a key function throws, and works afterwards', () => {
  const sort = sorted('min', (text) => JSON.parse(text))
  const items = ['2', '{', '1']
  expect(failure(() => sort(items))).toMatch(/^SyntaxError/)
  expect([items, sort(['2', '1'])]).toEqual([
    ['2', '{', '1'],
    ['1', '2'],
  ])
})

it('refuses bad input', () => {
  expect(failure(() => sorted('up'))).toBe('TypeError: A direction must be "min" or "max"; got "up"')
  expect(failure(() => sorted('min')(5))).toBe('TypeError: The items must be iterable; got 5')
  expect(failure(() => sorted('min')([[1]]))).toMatch(/^TypeError: A key must be.*got \[1\]$/)
})
