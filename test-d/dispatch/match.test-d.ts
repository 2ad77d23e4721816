import { _, allOf, arrayOf, dispatch, instanceOf, is, match, not, oneOf, when, type MatchBuilder, type Pattern } from 'static-dispatch'
import { a, same } from '../same.js'
import { A, B, C } from './results.js'

type Key = { type: 'key'; key: string }
type Click = { type: 'click'; x: number }
type Input = Key | Click
declare const input: Input

// One value, and several
same<string | number>()(match(input).on({ type: 'key' }, ({ key }) => key).on({ type: 'click' }, ({ x }) => x).exhaustive())
same<'A' | number>()(match(input).cases('type', { key: A, click: ({ x }) => x }).exhaustive())
same<'A' | 'B'>()(match(input, a<boolean>()).on([{ type: 'key' }, true], (key, yes) => (same<Key>()(key), same<true>()(yes), A())).otherwise(B))
same<'A' | 'B'>()(match(a<true>()).on(true, A).exhaustive(B))
same<Input>()(match(input).returns<Input>().on({ type: 'key' }, () => ({ type: 'click', x: 0 })).otherwise((rest) => rest))
match([a<boolean>(), a<boolean>()]).on([true, _], A).on([_, true], B).on([false, false], C).exhaustive()
match(a<any>()).on({ id: is.number }, ({ id }) => same<number>()(id)).otherwise((rest) => same<unknown>()(rest))
match(a<number | null>()).on(null, A).on(when((n) => same<number>()(n)), B)
// @ts-expect-error a click is missing
match(input).on({ type: 'key' }, A).exhaustive()
// @ts-expect-error the same row twice
match(a<string>()).on('a', A).on('a', B)
// @ts-expect-error with one value, a row is the pattern itself
match(input).on([{ type: 'key' }], A)
// @ts-expect-error with several, it is an array
match(input, input).on({ type: 'key' }, A)
// @ts-expect-error there is nothing to match
match()
// @ts-expect-error one value or several?
match(input, ...a<Input[]>())
// @ts-expect-error not an Input
match(input).returns<Input>().otherwise(() => ({ type: 'scroll' }))
// @ts-expect-error the handlers give no numbers
match(a<true>()).on(true, A).exhaustive() satisfies number

export const started: MatchBuilder<[Input], [Input], []> = match(input)
match(a<{ kind: 'n'; value: number } | { kind: 's'; value: string } | null>())
  .on({ kind: 'n', value: when((value) => same<number>()(value)) }, A)

// A guard on a whole row
const guarded = dispatch<[Input, number]>().on(
  [{ type: 'click' }],
  (click, limit) => (same<Click>()(click), click.x > limit),
  (click) => (same<Click>()(click), A()),
)
same<'A' | 'B'>()(guarded.on([{ type: 'click' }], B).otherwise(C)(a<Click>(), 1))
same<'C'>()(guarded.otherwise(C)(a<Key>(), 1))
// @ts-expect-error a guarded row covers nothing
match(input).on(_, () => true, A).exhaustive()
// @ts-expect-error an earlier row takes every key
match(input).on({ type: 'key' }, A).on({ type: 'key' }, () => true, B)

// Coverage knows lengths
declare const words: string[], mixed: readonly (string | number)[]
match(words)
  .on([], (none) => same<[]>()(none))
  .on([_], (one) => same<[string]>()(one))
  .on(['a', ...arrayOf(_), 'z'], (ends) => ends satisfies ['a', ...string[], 'z'])
  .on([_, ...arrayOf(_)], (more) => same<[string, string, ...string[]]>()(more))
  .exhaustive()
match(mixed)
  .on(arrayOf(is.string), (texts) => same<readonly string[]>()(texts))
  .on([...arrayOf(_), is.number], (list) => list satisfies readonly [...unknown[], number])
  .on([...arrayOf(_), is.string], C)
  .exhaustive()
match(a<string[] | number[]>()).on(arrayOf(is.string), A).on(arrayOf(is.number), B).exhaustive()
match(a<[first: 1, second?: 2]>()).on([_], A).on([1, oneOf(2, undefined)], B).exhaustive()
match(a<RegExpExecArray | null>()).on(null, A).on([], B).on([_, ...arrayOf(_)], (found) => same<number>()(found.index)).exhaustive()
// @ts-expect-error a list may hold both
match(mixed).on(arrayOf(is.string), A).on(arrayOf(is.number), B).exhaustive()
// @ts-expect-error two or more words are missing
match(words).on([], A).on([_], B).exhaustive()
// @ts-expect-error the first row takes the empty list too
match(mixed).on(arrayOf(is.string), A).on([], B)
// @ts-expect-error the same row twice
match(words).on(['a', _], A).on(['a', _], B)
// @ts-expect-error a pair has two items
match(a<[1, 2]>()).on([_], A)
// @ts-expect-error a string is no array
match(a<string>()).on([_], A)
// @ts-expect-error nor is a typed array
match(a<Uint8Array>()).on([_], A)
// @ts-expect-error two rests
match(mixed).on([...arrayOf(is.string), ...arrayOf(is.number)], A)
// @ts-expect-error the pattern's length is not known
match(words).on(a<(typeof _)[]>(), A).exhaustive()

// Handlers get narrowed tuples
type Command = ['go', 'north' | 'south'] | ['take', ...string[]] | ['wait']
const obey = dispatch<[Command]>()
  .on([['go', 'north']], (go) => (same<['go', 'north']>()(go), A()))
  .on([['take', _, ...arrayOf(_)]], (take) => (same<['take', string, ...string[]]>()(take), B()))
  .otherwise((rest) => (same<['go', 'south'] | ['take'] | ['wait']>()(rest), C()))
same<'B'>()(obey(['take', 'lamp']))
same<'A' | 'C'>()(obey(a<['go', 'north' | 'south']>()))
match(a<unknown>())
  .on([is.string, ...arrayOf(is.number)], (list) => same<[string, ...number[]]>()(list))
  .on(arrayOf({ id: is.number }), (list) => same<number>()(list[0].id))
  .on({ items: [[1]] }, ({ items }) => same<[[1]]>()(items))
match(a<{ id: 1; items: (string | number)[] }>())
  .on({ items: [] }, A)
  .on({ items: [is.string, ...arrayOf(is.number)] }, ({ items: [, ...rest] }) => same<number[]>()(rest))
  .on({ items: [_, ...arrayOf(_)] }, ({ id }) => same<1>()(id))
  .exhaustive()
match(a<Iterable<string>>()).on([_], ([only]) => same<string>()(only))
match(a<[number, string]>()).on([when((n) => same<number>()(n)), _], A)
match(words).on(arrayOf(when((word) => same<string>()(word))), A)
// @ts-expect-error the second item is a string
match(a<[number, string]>()).on([_, when((n: number) => n > 0)], A)
export const headed: Pattern<string[]> = ['a', ...arrayOf(is.string)]

// allOf
declare class Refusal extends Error {
  code: number
}
match(a<unknown>())
  .on(allOf(instanceOf(Refusal), { code: 404 }), (error) => (same<404>()(error.code), error satisfies Refusal))
  .on(allOf(is.string, when((text) => same<string>()(text))), (text) => same<string>()(text))
match(a<1 | 2 | 3>())
  .on(allOf(not(1), not(2)), (three) => same<3>()(three))
  .on(oneOf(1, 2), B)
  .exhaustive()
// @ts-expect-error nothing is both
match(a<string | number>()).on(allOf(is.string, is.number), A)
// @ts-expect-error the predicate may refuse
match(a<string>()).on(allOf(is.string, when((text) => text !== '')), A).exhaustive()

// Recursive types
type Json = null | boolean | number | string | Json[] | { [key: string]: Json }
match(a<Json>())
  .on([[is.number], ...arrayOf(_)], ([[n]]) => same<number>()(n))
  .on({ list: arrayOf(is.string) }, ({ list }) => same<string[]>()(list))
  .on(a<Pattern<Json>>(), (json) => json satisfies Json)
  .otherwise((json) => json satisfies Json)
