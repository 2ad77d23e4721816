import { expect, it } from 'vitest'
import { _, allOf, arrayOf, dispatch, instanceOf, is, match, not, oneOf, when } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const yes = () => true
const no = () => false

it('matches arrays by length and items, with a rest anywhere', () => {
  const table = dispatch()
    .on([[]], () => 'empty')
    .on([['move', _, _]], () => 'move')
    .on([['say', ...arrayOf(is.string)]], () => 'say')
    .on([[0, ...arrayOf(_), 8, 9]], () => 'ends')
    .on([arrayOf(arrayOf(is.number))], () => 'matrix')
    .otherwise(() => 'other')
  const inline = (value) =>
    match(value)
      .on([], () => 'empty')
      .on(['move', _, _], () => 'move')
      .on(['say', ...arrayOf(is.string)], () => 'say')
      .on([0, ...arrayOf(_), 8, 9], () => 'ends')
      .on(arrayOf(arrayOf(is.number)), () => 'matrix')
      .otherwise(() => 'other')
  const values = {
    empty: [[]],
    move: [['move', 1, undefined]],
    say: [['say'], ['say', 'a', 'b']],
    ends: [
      [0, 8, 9],
      [0, 9, 9, 8, 9],
    ],
    matrix: [[[1], []]],
    other: [
      ['move', 1],
      ['move', 1, 2, 3],
      ['say', 'a', 1],
      [0, 9],
      [[1], ['1']],
      Array(1),
      '',
      new Uint8Array(),
      { length: 0 },
      { 0: 'say', length: 1 },
      null,
    ],
  }
  for (const run of [table, inline]) {
    for (const [name, each] of Object.entries(values))
      expect(each.map((value) => run(value))).toEqual(each.map(() => name))
  }
})

it('goes through a million items with no deep stack', () => {
  const items = Array(1e6).fill(1)
  const table = dispatch()
    .on([arrayOf(is.number)], yes)
    .otherwise(no)
  const inline = (value) => match(value).on(arrayOf(is.number), yes).otherwise(no)
  expect([table(items), inline(items)]).toEqual([true, true])
  items.push('')
  expect([table(items), inline(items)]).toEqual([false, false])
})

it('matches with allOf what every pattern matches', () => {
  const table = dispatch()
    .on([allOf(instanceOf(Error), { status: 404 })], yes)
    .otherwise(no)
  const values = [Object.assign(new Error(), { status: 404 }), new Error(), { status: 404 }]
  expect(values.map((value) => table(value))).toEqual([true, false, false])
})

it('gives a guard all the arguments, once the rest of its row has matched', () => {
  const log = []
  const table = dispatch()
    .returns()
    .on(
      [when((a) => log.push('when') && a > 0), is.number],
      (...args) => log.push(args) && args[0] < args[1],
      () => 'less',
    )
    .on(
      [],
      (a, b) => a === b,
      () => 'same',
    )
    .otherwise(() => 'other')
  expect([table(1, 2, 3), table(1, 1), table(0, 1), table(1, 'x')]).toEqual([
    'less',
    'same',
    'other',
    'other',
  ])
  expect(log).toEqual(['when', [1, 2, 3], 'when', [1, 1], 'when'])
})

it('asks no predicate whose answer is not needed', () => {
  const unasked = when(() => expect.unreachable())
  const cases = [
    [arrayOf({ a: unasked, b: 1 }), [{ b: 1 }, { b: 2 }], false],
    [allOf(unasked, is.string), 1, false],
    [oneOf(unasked, is.number), 1, true],
    [not(oneOf(unasked, _)), 1, false],
  ]
  for (const [pattern, value, result] of cases) {
    expect(dispatch().on([pattern], yes).otherwise(no)(value)).toBe(result)
    expect(match(value).on(pattern, yes).otherwise(no)).toBe(result)
  }
})

it('reads deeply nested predicates without blowing up', () => {
  let pattern = when(yes)
  for (let i = 0; i < 31; i++) pattern = oneOf(when(no), pattern)
  expect(dispatch().on([pattern], yes).otherwise(no)(1)).toBe(true)
})

it('refuses two rests, a rest in a row, an empty allOf and a guard that is no function', () => {
  const refusals = [
    [
      () =>
        dispatch()
          .on([[...arrayOf(1), ...arrayOf(2)]], yes)
          .exhaustive(),
      'A pattern must be an array with at most one rest',
    ],
    [
      () =>
        match(0)
          .on([...arrayOf(1), ...arrayOf(2)], yes)
          .exhaustive(),
      'A pattern must be an array with at most one rest',
    ],
    [() => dispatch().on(arrayOf(1), yes).exhaustive(), 'A row must be an array of patterns, with no rest'],
    [
      () =>
        match(1, 1)
          .on([1, ...arrayOf(1)], yes)
          .exhaustive(),
      'A row must be an array of patterns, with no rest',
    ],
    [() => dispatch().on([allOf()], yes).exhaustive(), 'allOf needs at least one pattern'],
    [() => dispatch().on([1], undefined, yes).exhaustive(), 'A guard must be a function'],
    [() => dispatch().on([1], yes, undefined).exhaustive(), 'A handler must be a function'],
  ]
  for (const [run, message] of refusals) expect(failure(run)).toContain(`TypeError: ${message}; got `)
})
