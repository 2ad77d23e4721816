import { expectType } from 'tsd'
import {
  comparator,
  extent,
  extremum,
  extremumIndex,
  heap,
  maxBy,
  minBy,
  opposite,
  top,
} from 'static-dispatch'
import type { Direction, Heap, Rule } from 'static-dispatch'
import { a, same } from '../same.js'

interface Player {
  name: string
  score: number
  born?: Date
  id: string | number
  tags: string[]
}
const players = a<Player[]>()
const two = a<[Player, Player]>()

// Results
expectType<Player | undefined>(extremum('max', 'born')(new Set(players)))
same<Player | undefined>()(extremum('max', (p: Player) => p.score)(players))
same<Player | undefined>()(extremum<Player>('max', (p) => p.score)(players))
same<Player | undefined>()(
  extremum<Player>([
    ['max', 'score'],
    ['min', (p) => p.name],
  ])(players),
)
same<Player | undefined>()(
  extremum([
    ['max', 'score'],
    ['min', (p: Player) => p.name],
  ])(players),
)
same<Player | undefined>()(extremum(a<Rule<Player>[]>().map(([d]) => [d, 'score'] as const))(players))
same<Player | undefined>()(extremum(a<Rule<Player>[]>())(players))
same<Player | undefined>()(extremum('max', a<'name' | 'score'>())(players))
same<Player | undefined>()(minBy(players, 'name'))
same<Player | undefined>()(maxBy(a<Generator<Player>>(), (p) => p.born))
same<Player | null | undefined>()(maxBy(a<(Player | null)[]>(), 'score'))
same<number | undefined>()(extremum('min')(new Float64Array()))
same<number | undefined>()(extremum('min')(a<(number | null)[]>()))
same<number | bigint | undefined>()(extremum('min')(a<(number | bigint)[]>()))
same<number>()(extremumIndex('min')(['a']))
same<Player[]>()(top([['max', 'score']])(players, 3))
same<number[]>()(top('max')([1, 2], 1))
same<[least: Player, greatest: Player] | undefined>()(extent('score')(players))
same<Direction>()(opposite(a<Direction>()))
same<undefined>()(maxBy(a<never[]>(), () => 1))
same<unknown>()(extremum('max', 'score')(a<any>()))
same<any>()(maxBy(a<any[]>(), 'score'))

// `undefined` goes only where no key can be missing. A `number` may be NaN.
same<Player>()(extremum('max', 'name')(two))
same<Player>()(maxBy(two, (p) => p.name))
same<Player>()(maxBy(a<[Player, ...Player[]]>(), 'name'))
same<Player | undefined>()(maxBy(two, 'score'))
same<Player | undefined>()(maxBy(two, 'born'))
same<Player | undefined>()(maxBy(a<[Player] | []>(), 'name'))
same<[least: Player, greatest: Player]>()(extent('name')(two))

// Sorting and heaps
players.sort(comparator('max', (p) => p.score))
players.sort(
  comparator([
    ['max', (p) => p.score],
    ['min', 'name'],
  ]),
)
const byScore = comparator('max', 'score')
players.sort(byScore)
a<string[]>().sort(comparator('min'))
same<Heap<Player>>()(heap<Player>('min', 'score', { stable: true }))
same<Heap<Player>>()(heap<Player>([['min', 'score']], { stable: true }))
same<Heap<Player>>()(heap('min', (p: Player) => p.score))
same<Heap<number>>()(heap('min'))
same<Heap<string>>()(heap<string>('min', { stable: true }))
export const queue: Heap<Player> = heap('min', (p) => p.score)
heap('min', 'score').push(players[0])

// Rejections
// @ts-expect-error no such direction
extremum('largest')
// @ts-expect-error no such field
extremum('max', 'rank')(players)
// @ts-expect-error no such field
top([['max', 'score'], ['min', 'rank']])(players, 1)
// @ts-expect-error no such field
players.sort(comparator('max', 'rank'))
// @ts-expect-error no such field
heap<Player>('min', 'rank')
// @ts-expect-error strings and numbers mix
maxBy(players, 'id')
// @ts-expect-error strings and numbers mix
maxBy(players, (p) => p.id)
// @ts-expect-error strings and numbers mix
extremum('max', (p: Player) => p.id)
// @ts-expect-error strings and numbers mix
extremum('max')([1, 'a'])
// @ts-expect-error strings and numbers mix
heap<Player>('min', (p) => p.id)
// @ts-expect-error strings and numbers mix
heap<string | number>('min')
// @ts-expect-error strings and numbers mix
players.sort(comparator('min', 'id'))
// @ts-expect-error strings and numbers mix
a<(string | number)[]>().sort(comparator('min'))
// @ts-expect-error an array is not a key
maxBy(players, 'tags')
// @ts-expect-error an object is not a key
extremum('max')(players)
// @ts-expect-error the key function takes players
extremum('max', (p: Player) => p.score)([1])
// @ts-expect-error not iterable
maxBy({ length: 1 }, 'length')
// @ts-expect-error no such option
heap('min', { stabel: true })

// Generic code needs no cast
export function generic<D extends Direction, T extends { score: number }>(
  direction: D,
  items: T[],
  scores: number[],
) {
  const best: T | undefined = extremum(direction, 'score')(items)
  const worst: T | undefined = extremum(opposite(direction), (item: T) => item.score)(items)
  const direct: (T | undefined)[] = [maxBy(items, 'score'), minBy(items, (item) => item.score)]
  const score: number | undefined = extremum(direction)(scores)
  const literal: number | undefined = extremum(direction)([1, 2])
  const some: T[] = top(direction, 'score')(items, 2).sort(comparator(direction, (item) => item.score))
  const next: T | undefined = heap(direction, (item: T) => item.score).pop()
  heap(direction, (item: T) => item.score).pushAll(items)
  heap<T>(direction, 'score').pushAll(items)
  heap<T>(direction, (item) => item.score).pushAll(items)
  return [best, worst, direct, score, literal, some, next]
}
