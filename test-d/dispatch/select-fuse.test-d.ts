import { expectType } from 'tsd'
import { fuse, select, type Direction } from 'static-dispatch'
import { a, same } from '../same.js'

expectType<number>(select('min', { min: 1, max: 'a' }))
same<string | number>()(select(a<Direction>(), { min: 1, max: 'a' }))
same<string>()(select(false, { true: 1, false: 'a' }))
same<string | number>()(select(a<boolean>(), { true: 1, false: 'a' }))
same<string | number>()(select(a<1 | 2>(), { 1: 1, 2: 'a' }))
same<number>()(select(a<string>(), a<Record<string, number>>()))
enum Level {
  Low,
  High,
}
same<string | number>()(select(a<Level>(), { [Level.Low]: 1, [Level.High]: 'a' }))
// @ts-expect-error max is missing
select(a<Direction>(), { min: 1 })
// @ts-expect-error mid is extra
select(a<Direction>(), { min: 1, max: 2, mid: 3 })
// @ts-expect-error most strings have no case
select(a<string>(), { min: 1 })
// @ts-expect-error null is not a key
select(null, { null: 1 })

export function generic<D extends Direction>(direction: D): number {
  // @ts-expect-error max is missing
  select(direction, { min: 1 })
  // @ts-expect-error mid is extra
  select(direction, { min: 1, max: 2, mid: 3 })
  return select(direction, { min: 1, max: 2 }) + 1
}

same<[number, string]>()(fuse([(n: number) => n, (n: number, unit: string) => n + unit])(1, 'px'))
same<[number, boolean]>()(fuse([(n: number) => n, () => a<boolean>()])(1))
same<[number, number]>()(fuse([Math.max, (n?: number) => n ?? 0])(1, 2))
same<[number, string]>()(fuse([(p: { x: number }) => p.x, (p: { y: string }) => p.y])({ x: 1, y: '' }))
same<number[]>()(fuse(a<((n: number) => number)[]>())(1))
same<[]>()(fuse([])())
// @ts-expect-error the second function needs its second argument
fuse([(n: number) => n, (n: number, unit: string) => n + unit])(1)
// @ts-expect-error the second function needs y
fuse([(p: { x: number }) => p.x, (p: { y: string }) => p.y])({ x: 1 })
// @ts-expect-error not a function
fuse([1])

// A generic key picks as an index does
interface Parsed {
  count: number
  name: string
}
export const parse = <K extends keyof Parsed>(key: K): Parsed[K] => select(key, { count: 1, name: '' })
export const flag = <F extends boolean>(on: F): string => select(on, { true: 'on', false: 'off' })
export const level = <N extends 1 | 2>(n: N): { 1: number; 2: string }[N] => select(n, { 1: 0, 2: '' })
// @ts-expect-error a name is no number
export const wrong = <K extends keyof Parsed>(key: K): Parsed[K] => select(key, { count: 1, name: 2 })
same<number>()(parse('count'))
same<Date | RegExp>()(select(a<Direction>(), { min: new Date(), max: /./ }))
same<string | number>()(select(a<true | 'auto'>(), { true: 1, auto: 'a' }))
same<string>()(select(2, { '1': 1, '2': 'a' }))
