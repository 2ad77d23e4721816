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
