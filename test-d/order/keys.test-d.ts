import { comparator, extent, extremum, heap, maxBy, minBy, sorted } from 'static-dispatch'
import type { By, Heap } from 'static-dispatch'
import { a, same } from '../same.js'

// A position in a tuple
type Pair = [string, number]
same<Heap<Pair>>()(heap<Pair>('min', 1))
same<Heap<readonly [object, Date?]>>()(heap<readonly [object, Date?]>([['min', 1]]))
same<Pair | undefined>()(extremum<Pair>('max', 0)(a<Pair[]>()))
same<Pair>()(maxBy(a<[Pair]>(), 0))
a<Pair[]>().sort(comparator<Pair>('min', 1))
export const position: By<Pair> = 1
// @ts-expect-error an object is not a key
heap<[object, number]>('min', 0)
// @ts-expect-error past the end
heap<Pair>('min', 2)

// A field beside one of a generic type
export function queues<T>(item: T) {
  heap<{ item: T; p: number }>('min', 'p').push({ item, p: 1 })
  heap<{ item: T; p: number }>([['min', 'p']], { unique: true }).push({ item, p: 1 })
  heap<[T, number]>('min', 1).push([item, 1])
  const first: T | undefined = sorted<{ item: T; p: number }>('min', 'p')([{ item, p: 1 }])[0].item
  // @ts-expect-error nothing says that it is a key
  heap<{ item: T; p: number }>('min', 'item')
  return first
}

// A field that only some members of a union have
type Some = { kind: 'a'; n: number; name: string } | { kind: 'b' }
same<Some | undefined>()(maxBy(a<Some[]>(), 'n'))
same<Some | undefined>()(minBy(a<[Some]>(), 'name'))
same<Some | undefined>()(extremum<Some>('max', 'n')(a<Some[]>()))
same<Heap<Some>>()(heap<Some>([['min', 'n']]))
a<Some[]>().sort(comparator('min', 'n'))
// @ts-expect-error no member has it
maxBy(a<Some[]>(), 'm')
// @ts-expect-error strings and numbers mix
maxBy(a<({ n: number } | { n: string } | object)[]>(), 'n')

// An index signature promises no field
type Texts = Record<string, string>
same<Texts | undefined>()(extremum('max', 'name')(a<[Texts]>()))
same<Texts | undefined>()(maxBy(a<[Texts]>(), 'name'))
same<[least: Texts, greatest: Texts] | undefined>()(extent('name')(a<[Texts]>()))
same<string[] | undefined>()(maxBy(a<[string[]]>(), 0))
same<Record<`x${string}`, string> | undefined>()(maxBy(a<[Record<`x${string}`, string>]>(), 'xy'))
same<Texts & { name: string }>()(maxBy(a<[Texts & { name: string }]>(), 'name'))
same<Record<'name', string>>()(maxBy(a<[Record<'name', string>]>(), 'name'))

// What released programs do with a `By`
export const read = <T>(item: T & {}, by: By<T>) => (typeof by === 'function' ? by(item) : item[by])
