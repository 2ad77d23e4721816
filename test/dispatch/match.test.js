import { expect, it } from 'vitest'
import { _, instanceOf, is, match, NoMatchError, when } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const yes = () => true
const no = () => false

it('runs the handler of the first matching row, and no other', () => {
  const log = []
  const run = (event, prefix) =>
    match(event)
      .returns()
      .on({ type: 'key' }, ({ key }) => log.push(1) && prefix + key)
      .on({ type: is.string }, () => log.push(2) && prefix)
      .otherwise((value) => log.push(3) && value)
  expect([run({ type: 'key', key: 'a' }, '>'), run({ type: 'click' }, '>'), run(null), run('key')]).toEqual([
    '>a',
    '>',
    null,
    'key',
  ])
  expect(log).toEqual([1, 2, 3, 3])
})

it('takes the pattern itself for one value, and an array for any other number', () => {
  function echo(...args) {
    return [this, ...args]
  }
  expect(match([1, 2]).on([1], no).on([1, 2], echo).exhaustive()).toEqual([undefined, [1, 2]])
  expect(match(1, 2).on([2], no).on([1], echo).exhaustive()).toEqual([undefined, 1, 2])
  expect(match(1, 2).on([1, 2, 3], no).on([_, _, undefined], echo).exhaustive()).toEqual([undefined, 1, 2])
  expect(match().on([1], no).on([], echo).exhaustive()).toEqual([undefined])
})

it('tests fields named by symbols', () => {
  const key = Symbol()
  const run = (value) =>
    match(value)
      .on({ a: 1, [key]: 2 }, yes)
      .otherwise(no)
  expect([run({ a: 1, [key]: 2 }), run({ a: 1 }), run({ [key]: 2 })]).toEqual([true, false, false])
})

it('can be continued twice', () => {
  const base = match(2).on(1, () => 'one')
  expect([base.on(2, () => 'two').otherwise(no), base.otherwise(no)]).toEqual(['two', false])
})

it('evaluates each value once, every row in order, and the handler last', () => {
  const log = []
  const note = (name, value) => (log.push(name), value)
  const result = match(note('a', 1), note('b', 2))
    .on([when(() => note('first predicate', false))], note('first', no))
    .on(
      [1],
      note('guard', () => note('asked', true)),
      note('second', () => note('handled', 'won')),
    )
    .on([instanceOf(note('class', Date)), when(() => note('never', true))], note('third', no))
    .exhaustive(note('fallback', undefined))
  expect([result, log.join()]).toEqual([
    'won',
    'a,b,first,first predicate,guard,second,asked,class,third,fallback,handled',
  ])
})

it('sees what a guard has changed', () => {
  const result = match({ n: 1 })
    .on({ n: 1 }, (value) => void value.n++, no)
    .on({ n: 2 }, yes)
    .otherwise(no)
  expect(result).toBe(true)
})

it('throws NoMatchError, or calls the fallback, for a value outside the types', () => {
  expect(() => match(2).on(1, yes).exhaustive()).toThrow(NoMatchError)
  expect(failure(() => match({ kind: 'x' }, 2n).on([1], yes).exhaustive())).toBe(
    'NoMatchError: No match for ({ kind: "x" }, 2n)',
  )
  expect(
    match(2, 3)
      .on([1], yes)
      .exhaustive((...args) => args),
  ).toEqual([2, 3])
})

it('refuses a bad handler, guard or row, even below the row that matches', () => {
  const five = JSON.parse('5')
  const refusals = [
    [() => match(1).on(1, yes).on(2, five).exhaustive(), 'A handler must be a function'],
    [() => match(1).on(1, yes).on(2, yes, five).exhaustive(), 'A handler must be a function'],
    [() => match(1).on(1, yes).otherwise(five), 'A handler must be a function'],
    [() => match(1).on(1, yes).exhaustive(five), 'A handler must be a function'],
    [() => match(1).on(1, yes).on(2, five, yes).exhaustive(), 'A guard must be a function'],
    [() => match(1).on(1, yes).on(when(five), yes).exhaustive(), 'A predicate must be a function'],
    [
      () => match(1, 2).on([1], yes).on(5, yes).exhaustive(),
      'A row must be an array of patterns, with no rest',
    ],
  ]
  for (const [run, message] of refusals) expect(failure(run)).toBe(`TypeError: ${message}; got 5`)
})

it('refuses a malformed pattern when it comes to it', () => {
  for (const pattern of [/a/, new Date(0), String, new Map(), { a: /a/ }]) {
    expect(failure(() => match({ a: 'a' }).on(pattern, yes))).toMatch(
      /^TypeError: A pattern must be a literal, a plain object/,
    )
  }
  expect(failure(() => match('a').on(/a/, yes))).toMatch(/got \/a\/$/)
})
