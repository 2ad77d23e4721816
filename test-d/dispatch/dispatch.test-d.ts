import { expectType } from 'tsd'
import { _, dispatch, instanceOf, is, not, oneOf, when } from 'static-dispatch'
import { a, same } from '../same.js'

type Int = { kind: 'int'; value: bigint }
type Float = { kind: 'float'; value: number }
type Num = Int | Float
const A = () => 'A' as const
const B = () => 'B' as const
const C = () => 'C' as const

// The result comes from the rows that the arguments can reach
const add = dispatch<[Num, Num]>()
  .on([{ kind: 'int' }, { kind: 'int' }], (x, y) => (same<[Int, Int]>()([x, y] as [typeof x, typeof y]), A()))
  .on([{ kind: 'int' }], (_x, y) => (same<Float>()(y), B()))
  .otherwise((x) => (same<Float>()(x), C()))
expectType<'A'>(add(a<Int>(), a<Int>()))
same<'A' | 'B'>()(add(a<Int>(), a<Num>()))
same<'C'>()(add({ kind: 'float', value: 1 }, a<Num>()))
same<'A' | 'C'>()(add(a<any>(), a<Int>()))
same<[never]>()([add(a<never>(), a<Int>())] as [never])
// @ts-expect-error a table takes all its arguments
add(a<Int>())

const special = dispatch<[number, string?]>().on([1, undefined], A).on([1], B).otherwise(C)
same<'A'>()(special(1))
same<'B'>()(special(1, 'x'))
same<'C'>()(special(2))
same<'B' | 'C'>()(special(a<number>(), 'x'))
same<('A' | 'C')[]>()([1, 2].map(dispatch<[number]>().on([1], A).otherwise(C)))
same<'A' | 'B'>()(dispatch<[true]>().on([true], A).exhaustive(B)(true))

// Every kind of pattern narrows
dispatch<[unknown]>()
  .on([is.string], (x) => same<string>()(x))
  .on([is.object], (x) => same<object>()(x))
  .on([oneOf(1, 2n)], (x) => same<1 | 2n>()(x))
  .otherwise((x) => same<unknown>()(x))
dispatch<[any]>()
  .on([{ kind: 'a' }], (x) => same<'a'>()(x.kind))
  .on([instanceOf(Date)], (x) => same<Date>()(x))
  .otherwise((x) => same<unknown>()(x))
dispatch<[string | number | Date | null | (() => void)]>()
  .on([when((x) => x === 0 || x === '')], A)
  .on([when((x): x is string => typeof x === 'string')], (x) => same<string>()(x))
  .on([instanceOf(Date)], (x) => same<Date>()(x))
  .on([is.function], (x) => same<() => void>()(x))
  .on([not(null)], (x) => same<number>()(x))
  .on([_], (x) => same<null>()(x))
  .exhaustive()
dispatch<[{ n: number; inner: Num }]>()
  .on([{ n: when((n) => n > 0) }], A)
  .on([{ n: not(when((n) => n.toFixed() === '0')) }], A)
  .on([{ inner: { kind: 'int' } }], (x) => same<bigint>()(x.inner.value))
  .on([{ inner: { kind: 'float' } }], (x) => same<number>()(x.inner.value))
  .exhaustive()

// One member with two tags keeps its fields
dispatch<[{ tag: 'a' | 'b'; shared: number } | { tag: 'c' }]>()
  .on([{ tag: 'a' }], (x) => (same<'a'>()(x.tag), same<number>()(x.shared)))
  .on([{ tag: oneOf('b', 'c') }], A)
  .exhaustive()

// Enums
enum Level {
  Low,
  High,
}
enum Suit {
  Hearts = 'hearts',
  Clubs = 'clubs',
}
same<'B'>()(dispatch<[Level]>().on([Level.Low], A).on([Level.High], B).exhaustive()(Level.High))
same<'A'>()(dispatch<[string]>().on([Suit.Clubs], A).otherwise(B)('clubs'))
same<'A' | 'B'>()(dispatch<[number]>().on([Level.Low], A).otherwise(B)(a<number>()))
// @ts-expect-error Level.High is missing
dispatch<[Level]>().on([Level.Low], A).exhaustive()
// @ts-expect-error an enum does not cover number
dispatch<[number]>().on([Level.Low], A).on([Level.High], B).exhaustive()

// An optional tag
type Optional = { tag?: 'a' | 'b' }
dispatch<[Optional]>()
  .on([{ tag: 'a' }], A)
  .on([{ tag: undefined }], B)
  .on([{ tag: 'b' }], C)
  .exhaustive()
// @ts-expect-error the tag may be absent
dispatch<[Optional]>().on([{ tag: 'a' }], A).on([{ tag: 'b' }], B).exhaustive()
// @ts-expect-error the tag may be absent
dispatch<[Optional]>().on([{ tag: 'b' }], B).on([{ tag: 'a' }], A).exhaustive()
// @ts-expect-error the tag may be absent
dispatch<[Optional]>().cases('tag', { a: A, b: B }).exhaustive()

// What cannot be sure to match covers nothing
dispatch<[number]>().on([-1], A).on([NaN], B).on([0], C).otherwise(A)
// @ts-expect-error NaN is typed as number, but is only one of them
dispatch<[number]>().on([NaN], A).exhaustive()
// @ts-expect-error the pattern is one of the two, not both
dispatch<[boolean]>().on([a<boolean>()], A).exhaustive()
// @ts-expect-error the row is one of the two, not both
dispatch<[boolean]>().on(a<[true] | [false]>(), A).exhaustive()
// @ts-expect-error the list may be any of them
dispatch<['a' | 'b']>().on([oneOf(...a<('a' | 'b')[]>())], A).exhaustive()
// @ts-expect-error a template literal type is many strings
dispatch<[`a${string}`]>().on([a<`a${string}`>()], A).exhaustive()
// @ts-expect-error any could be any pattern
dispatch<[boolean]>().on([a<any>()], A).exhaustive()
// @ts-expect-error a predicate is not a guard
dispatch<[number]>().on([when(() => true)], A).exhaustive()
// @ts-expect-error nor is its negation
dispatch<[number]>().on([not(when(() => false))], A).exhaustive()
// @ts-expect-error null is not an object
dispatch<[Int | null]>().on([{}], A).exhaustive()
// @ts-expect-error a string has a length, but an object pattern fails on it
dispatch<[{ length: number }]>().on([{ length: _ }], A).exhaustive()
// @ts-expect-error a function is an object, but not to typeof
dispatch<[object]>().on([is.object], A).exhaustive()
// @ts-expect-error the key may be absent
dispatch<[Record<string, 1>]>().on([{ key: 1 }], A).exhaustive()
// @ts-expect-error an Error need not be a TypeError, although the checker sees no difference
dispatch<[Error]>().on([instanceOf(TypeError)], A).exhaustive()
const errors = dispatch<[Error | string]>()
  .on([instanceOf(TypeError)], A)
  .on([instanceOf(RangeError)], B)
  .on([instanceOf(Error)], C)
  .on([is.string], C)
  .exhaustive()
same<'A' | 'B' | 'C'>()(errors(new Error()))

// Rows that can never be reached
// @ts-expect-error the same row twice
dispatch<[Num]>().on([{ kind: 'int' }], A).on([{ kind: 'int' }], B)
// @ts-expect-error the same row twice, on a wide type
dispatch<[number, string]>().on([1, 'a'], A).on([1, 'a'], B)
// @ts-expect-error two earlier rows take it between them
dispatch<[number]>().on([1], A).on([2], A).on([oneOf(1, 2)], B)
// @ts-expect-error no such tag
dispatch<[Num]>().on([{ kind: 'text' }], A)
// @ts-expect-error no such tag
dispatch<[Num]>().on([{ kind: oneOf('int', 'text') }], A)
// @ts-expect-error no such tag
dispatch<[Num]>().on([{ kind: not('text') }], A)
// @ts-expect-error no such field
dispatch<[Num]>().on([{ kind: 'int', size: 1 }], A)
// @ts-expect-error never a string
dispatch<[number]>().on([is.string], A)
// @ts-expect-error more patterns than arguments
dispatch<[boolean]>().on([true, true], A)
// @ts-expect-error the predicate takes another type
dispatch<[number]>().on([when((text: string) => text === '')], A)

// cases
const scale = dispatch<[Num, number]>()
  .cases('kind', {
    int: (x, k) => (same<Int>()(x), same<number>()(k), A()),
    float: (x) => (same<Float>()(x), B()),
  })
  .exhaustive()
same<'A'>()(scale(a<Int>(), 1))
same<'A' | 'B'>()(scale(a<Num>(), 1))
same<'C'>()(dispatch<[Num]>().cases('kind', { int: A }).otherwise(C)(a<Float>()))
dispatch<[Num | null]>().on([null], C).cases('kind', { int: A, float: B }).exhaustive()
dispatch<[{ suit: Suit }]>()
  .cases('suit', { [Suit.Clubs]: A, hearts: (x) => same<Suit.Hearts>()(x.suit) })
  .exhaustive()
same<'A' | 'C'>()(dispatch<[{ tag: string }]>().cases('tag', { x: A }).otherwise(C)(a<{ tag: string }>()))
// @ts-expect-error float is missing
dispatch<[Num]>().cases('kind', { int: A }).exhaustive()
// @ts-expect-error no such tag
dispatch<[Num]>().cases('kind', { int: A, text: B })
// @ts-expect-error an earlier row took the tag
dispatch<[Num]>().on([{ kind: 'int' }], A).cases('kind', { int: A, float: B })
// @ts-expect-error the handlers may be absent
dispatch<[Num]>().cases('kind', a<{ int?: () => 1; float?: () => 2 }>()).exhaustive()
// @ts-expect-error not a field of tags
dispatch<[Int]>().cases('value', {})

// Generic code
export function generic<T, N extends Num>(value: T, n: N, flag: boolean) {
  const kept: T = dispatch<[T]>()
    .on([_], (x) => x)
    .exhaustive()(value)
  const maybe: T | null = dispatch<[boolean, T]>()
    .on([true], (_flag, x) => x)
    .on([false, _], () => null)
    .exhaustive()(flag, value)
  const text: string = dispatch<[T]>()
    .on([is.string], (x) => x.toUpperCase())
    .on([_], () => '')
    .exhaustive()(value)
  const size: number = dispatch<[N]>()
    .on([{ kind: 'float' }], (x) => x.value)
    .otherwise((x) => x.kind.length)(n)
  const picked: 'A' | 'B' | 'C' = add(n, n)
  return [kept, maybe, text, size, picked]
}
