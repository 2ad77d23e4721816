import { describe, expect, it } from 'vitest'
import { _, dispatch, instanceOf, is, NoMatchError, not, oneOf, when } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const yes = () => true
const no = () => false
const range = (length) => Array.from({ length }, (_item, i) => i)

it('lets the first matching row win', () => {
  const table = dispatch()
    .on([{ kind: 'a' }, { kind: 'a' }], () => 1)
    .on([_, { kind: 'b' }], () => 2)
    .on([{ kind: 'a' }], () => 3)
    .otherwise(() => 4)
  const [a, b, c] = [{ kind: 'a' }, { kind: 'b' }, { kind: 'c' }]
  expect([table(a, a), table(a, b), table(a, c), table(c, a)]).toEqual([1, 2, 3, 4])
})

it('passes on exactly the arguments it was given, with no receiver', () => {
  function echo(...args) {
    return [this, ...args]
  }
  const table = dispatch().on([1, undefined], echo).otherwise(echo)
  for (const args of [[], [1], [1, undefined], [2, 3], [1, undefined, 3, 4], range(40)]) {
    expect(table.call('receiver', ...args)).toEqual([undefined, ...args])
  }
  const counted = dispatch()
    .on([1], function () {
      return arguments.length
    })
    .otherwise((_a, _b, third = 'none') => third)
  expect([counted(1), counted(1, 2, 3, 4), counted(2), counted(2, 2, 'c'), counted.length]).toEqual([
    1,
    4,
    'none',
    'c',
    0,
  ])
})

it('compares literals by SameValueZero', () => {
  const symbol = Symbol('s')
  const table = dispatch()
    .on([1], () => 'number')
    .on(['1'], () => 'string')
    .on([1n], () => 'bigint')
    .on([true], () => 'true')
    .on(['true'], () => 'text')
    .on([-1], () => 'negative')
    .on([NaN], () => 'NaN')
    .on([0], () => 'zero')
    .on([null], () => 'null')
    .on([undefined], () => 'undefined')
    .otherwise(() => 'other')
  expect(
    [1, '1', 1n, true, 'true', -1, NaN, -0, null, undefined, false, symbol].map((value) => table(value)),
  ).toEqual('number string bigint true text negative NaN zero null undefined other other'.split(' '))
  expect(dispatch().on([symbol], yes).otherwise(no)(symbol)).toBe(true)
  expect(dispatch().on([-0], yes).otherwise(no)(0)).toBe(true)
  expect(
    dispatch()
      .on([not(NaN)], yes)
      .otherwise(no)(NaN),
  ).toBe(false)
})

it('finds no inherited tag', () => {
  const byRow = dispatch().on(['a'], yes).otherwise(no)
  const byCases = dispatch().cases('tag', { a: yes }).otherwise(no)
  for (const tag of ['constructor', 'toString', '__proto__'])
    expect([byRow(tag), byCases({ tag })]).toEqual([false, false])
})

it('treats any tag or field name as data', () => {
  const table = dispatch()
    .on([{ '"]);throw 1//': '\u2028`${1}`\\"*/' }], yes)
    .otherwise(no)
  expect([table({ '"]);throw 1//': '\u2028`${1}`\\"*/' }), table({})]).toEqual([true, false])
})

it('fails an object pattern on null and on primitives', () => {
  const table = dispatch()
    .on([{ length: 3 }], () => 'three')
    .on([{ a: { b: undefined } }], () => 'nested')
    .on([{}], () => 'object')
    .otherwise(() => 'primitive')
  const values = ['abc', [1, 2, 3], (_a, _b, _c) => {}, null, undefined, { a: null }, { a: 1 }, { a: {} }]
  expect(values.map((value) => table(value))).toEqual(
    'primitive three three primitive primitive object object nested'.split(' '),
  )
})

it('matches by typeof, class, choice and negation', () => {
  const table = dispatch()
    .on([instanceOf(Date)], () => 'date')
    .on([oneOf(is.string, 7, { a: oneOf(1, 2) })], () => 'chosen')
    .on([is.number], () => 'number')
    .on([is.bigint], () => 'bigint')
    .on([is.boolean], () => 'boolean')
    .on([is.symbol], () => 'symbol')
    .on([is.function], () => 'function')
    .on([is.object], () => 'object')
    .on([not(is.undefined)], () => 'null')
    .otherwise(() => 'undefined')
  const values = [new Date(), '', 7, { a: 2 }, NaN, 0n, false, Symbol(), yes, [], null, undefined]
  expect(values.map((value) => table(value))).toEqual(
    'date chosen chosen chosen number bigint boolean symbol function object null undefined'.split(' '),
  )
})

it('runs a predicate only when nothing else rules its row out', () => {
  const calls = []
  const spy =
    (name) =>
    (...args) =>
      calls.push([name, ...args]) && args[0] > 0
  const table = dispatch()
    .on([0], () => 'first')
    .on([when(spy('a')), 'x'], () => 'second')
    .on([when(spy('b')), oneOf({ n: when(spy('c')), tag: 't' }, 'y')], () => 'third')
    .otherwise(() => 'none')
  expect([table(0, 'x'), table(1, 'z'), table(1, { n: 1, tag: 'u' }), calls]).toEqual([
    'first',
    'none',
    'none',
    [],
  ])
  expect([table(-1, 'x'), table(1, { n: 2, tag: 't' })]).toEqual(['none', 'third'])
  expect(calls).toEqual([
    ['a', -1],
    ['b', 1],
    ['c', 2],
  ])
})

it('adds a row per tag with cases', () => {
  const table = dispatch()
    .on([_, 0], () => 'zero')
    .cases('kind', {
      a: (item, n) => item.kind + n,
      1() {
        return 'one'
      },
    })
    .otherwise(() => 'other')
  expect([
    table({ kind: 'a' }, 0),
    table({ kind: 'a' }, 2),
    table({ kind: '1' }),
    table({ kind: 1 }),
    table(null),
  ]).toEqual(['zero', 'a2', 'one', 'one', 'other'])
})

it('keeps builders, and the patterns they have read, unchanged', () => {
  const pattern = { n: 1 }
  const base = dispatch().on([pattern], () => 'base')
  pattern.n = 2
  const left = base.on([{ n: 2 }], () => 'left').otherwise(no)
  const right = base.on([{ n: 2 }], () => 'right').otherwise(no)
  expect([left({ n: 1 }), left({ n: 2 }), right({ n: 2 }), base.otherwise(no)({ n: 2 })]).toEqual([
    'base',
    'left',
    'right',
    false,
  ])
})

it('throws NoMatchError, or calls the fallback, for a value outside the types', () => {
  const table = dispatch().on([1], yes).exhaustive()
  expect(() => table(2)).toThrow(NoMatchError)
  expect(failure(() => table({ kind: 'x' }, 2n, 'c'))).toBe(
    'NoMatchError: No match for ({ kind: "x" }, 2n, "c")',
  )
  expect(
    dispatch()
      .on([1], yes)
      .exhaustive((...args) => args)(2, 3),
  ).toEqual([2, 3])
  expect(() => dispatch().exhaustive(undefined)()).toThrow(NoMatchError)
  class Narrower extends NoMatchError {}
  const error = new NoMatchError([1])
  expect([
    error instanceof Error,
    error instanceof Narrower,
    new Error() instanceof NoMatchError,
    error.args,
  ]).toEqual([true, false, false, [1]])
})

describe('on both sides of each size threshold', () => {
  const tableOf = (rows) =>
    rows.reduce((builder, row, i) => builder.on(row, () => i), dispatch()).otherwise(() => -1)

  it('of the values in a switch, and of the rows that are printed', () => {
    for (const count of [12, 13, 1998, 1999, 10_000]) {
      const table = tableOf(range(count).map((i) => [{ tag: `t${i}` }]))
      expect([0, count - 1, count].map((i) => table({ tag: `t${i}` }))).toEqual([0, count - 1, -1])
    }
  })

  it('of the rows that oneOf repeats', () => {
    for (const count of [4, 5, 16, 17]) {
      const table = tableOf([[oneOf(...range(count)), oneOf(...range(4))], [0]])
      expect([table(count - 1, 3), table(0, 4), table(count, 0)]).toEqual([0, 1, -1])
    }
  })

  it('of the depth of switches', () => {
    for (const count of [64, 65, 3000]) {
      const fields = (last) => ({ ...range(count).fill(1), [count - 1]: last })
      const table = tableOf([[fields(1)], [fields(2)]])
      expect([1, 2, 3].map((last) => table(fields(last)))).toEqual([0, 1, -1])
    }
  })

  it('of rows that would explode a decision tree', () => {
    const table = tableOf(
      range(2000).map((i) =>
        range(32).map((column) => (column === i % 32 ? i : column % 2 ? _ : oneOf(0, -1))),
      ),
    )
    expect([table(...range(32).fill(0).fill(1999, 15, 16)), table(...range(32).fill(-2))]).toEqual([0, -1])
    expect(table(...range(32).fill(-1).fill(1999, 15, 16))).toBe(1999)
  })

  it('of the limits', () => {
    const nested = (depth) => range(depth).reduce((inner) => ({ inner }), 1)
    expect(tableOf([[nested(32)]])(nested(32))).toBe(0)
    expect(tableOf([range(32)])(...range(32))).toBe(0)
    expect(failure(() => tableOf([[nested(33)]]))).toMatch(
      /^RangeError: A pattern may have at most 32 levels/,
    )
    expect(failure(() => tableOf([range(33)]))).toBe(
      'RangeError: A row may have at most 32 arguments; got 33',
    )
    expect(failure(() => tableOf(range(10_001).map((i) => [i])))).toBe(
      'RangeError: A table may have at most 10000 rows; got 10001',
    )
  })
})

it('refuses a malformed table when it is made', () => {
  const cycle = {}
  cycle.self = cycle
  const five = JSON.parse('5')
  expect(() => dispatch().on([cycle], yes)).toThrow(RangeError)
  for (const pattern of [/a/, new Date(0), yes, String, new Map(), { a: /a/ }, not(/a/), [/a/]]) {
    expect(failure(() => dispatch().on([pattern], yes))).toMatch(
      /^TypeError: A pattern must be a literal, a plain object/,
    )
  }
  expect(failure(() => dispatch().on('a', yes).exhaustive())).toBe(
    'TypeError: A row must be an array of patterns, with no rest; got "a"',
  )
  expect(failure(() => dispatch().on([oneOf()], yes).exhaustive())).toBe(
    'TypeError: oneOf needs at least one pattern; got []',
  )
  expect(
    failure(() =>
      dispatch()
        .on([when(five)], yes)
        .exhaustive(),
    ),
  ).toBe('TypeError: A predicate must be a function; got 5')
  expect(
    failure(() =>
      dispatch()
        .on([instanceOf(five)], yes)
        .exhaustive(),
    ),
  ).toBe('TypeError: A class must be a function; got 5')
  expect(failure(() => dispatch().cases(null, {}).exhaustive())).toBe(
    'TypeError: The key must be a property name; got null',
  )
  expect(failure(() => dispatch().cases('a', five).exhaustive())).toBe(
    'TypeError: The cases must be an object of functions; got 5',
  )
  const tables = [
    () => dispatch().on([1], five).exhaustive(),
    () => dispatch().cases('a', { x: yes, y: five }).exhaustive(),
    () => dispatch().otherwise(five),
    () => dispatch().exhaustive(five),
  ]
  for (const make of tables) expect(failure(make)).toBe('TypeError: A handler must be a function; got 5')
})

it('makes a function that looks the same from outside on every build', () => {
  const table = dispatch()
    .on([{ kind: 'a' }, 1], (...args) => args.length)
    .otherwise((...args) => -args.length)
  expect([table.length, table.name, 'prototype' in table]).toEqual([0, '', false])
  expect([table({ kind: 'a' }, 1), table({ kind: 'a' }, 1, 2), table({ kind: 'a' })]).toEqual([2, 3, -1])
})

it('keeps its answers when it is made again and again, and when one of those is called often', () => {
  const make = (n) =>
    ['a', 'b'].reduce((builder, tag) => builder.on([{ tag }], () => tag + n), dispatch()).otherwise(no)
  const tables = range(40).map(make)
  expect(tables.map((table) => table({ tag: 'b' }))).toEqual(range(40).map((n) => `b${n}`))
  const results = range(3000).map((i) => tables[39]({ tag: 'abc'[i % 3] }))
  expect(results).toEqual(range(3000).map((i) => ['a39', 'b39', false][i % 3]))
  expect([tables[39].length, tables[39].name, 'prototype' in tables[39]]).toEqual([0, '', false])
})
