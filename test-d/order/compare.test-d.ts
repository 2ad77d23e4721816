import type { Dayjs } from 'dayjs'
import { Decimal } from 'decimal.js'
import { comparator, extent, extremum, extremumIndex, heap, maxBy, minBy, sorted, top } from 'static-dispatch'
import type { ComparedRule, Comparing, Heap, HeapOptions, Rule, UniqueHeap } from 'static-dispatch'
import { a, same } from '../same.js'

interface File {
  name: string
  owner?: string | null
  size: number
  version: number[]
  price: Decimal
  seen: Dayjs
}
const files = a<File[]>()
const file = a<File>()
const { compare } = new Intl.Collator('sv')
const byParts = a<(a: number[], b: number[]) => number>()
const byPrice: Comparing<Decimal> = { compare: (x, y) => x.cmp(y) }

// sorted
same<File[]>()(sorted('max', 'size')(new Set(files)))
same<File[]>()(sorted<File>('max', (each) => each.size)(files))
same<(number | null)[]>()(sorted('min')(a<(number | null)[]>()))
// @ts-expect-error a decimal needs a compare
sorted('max', 'price')(files)

// compare: in a rule, after `by`, and in its place
same<File[]>()(sorted([['max', 'version', { compare: byParts }], ['min', 'owner', { compare }], ['min', 'size']])(files))
same<File[]>()(sorted<File>([['max', 'price', byPrice], ['min', (each) => each.name, { compare }]])(files))
same<File[]>()(sorted(a<(Rule<File> | ComparedRule<File>)[]>())(files))
same<File[]>()(sorted('min', 'name', new Intl.Collator('sv'))(files))
same<File[]>()(top('max', (each: File) => each.price, { compare: (x, y) => x.cmp(y) })(files, 1))
same<File[]>()(top<File>('max', (each) => each.price, byPrice)(files, 1))
same<File | undefined>()(extremum('max', 'price', byPrice)(files))
same<File | undefined>()(extremum<File>('max', 'version', { compare: byParts })(files))
same<number>()(extremumIndex('max', 'seen', { compare: (x: Dayjs, y: Dayjs) => x.diff(y) })(files))
same<File | undefined>()(extent('price', byPrice)(files)?.[0])
same<Decimal | undefined>()(extent(byPrice)([new Decimal(1)])?.[0])
same<(string | null)[]>()(sorted('min', { compare })(a<(string | null)[]>()))
same<string[]>()(sorted([['min', { compare }]])(a<string[]>()))
same<Decimal[]>()(sorted<Decimal>('min', { compare: (x, y) => x.cmp(y) })(a<Decimal[]>()))
same<File | undefined>()(maxBy(files, 'price', { compare: (x, y) => x.cmp(y) }))
same<File | undefined>()(minBy(files, (each) => each.seen, { compare: (x, y) => x.diff(y) }))
same<File | undefined>()(minBy(files, 'owner', { compare }))
same<File | undefined>()(minBy(files, { compare: (x, y) => x.size - y.size }))
same<string[]>()(['o', 'z'].sort(comparator('min', { compare })))
files.sort(comparator('min', 'owner', { compare }))
files.sort(comparator('min', (each) => each.price, { compare: (x, y) => x.cmp(y) }))
files.sort(comparator([['min', (each) => each.price, byPrice], ['max', 'size']]))
const byName = comparator('min', 'name', { compare })
files.sort(byName)

// @ts-expect-error a collator cannot compare sizes
extremum('max', 'size', { compare })(files)
// @ts-expect-error a collator cannot compare sizes
extremum('max', (each: File) => each.size, { compare })
// @ts-expect-error a collator cannot compare sizes
sorted([['min', 'size', { compare }]])(files)
// @ts-expect-error a collator cannot compare sizes
sorted<File>([['min', 'size', { compare }]])
// @ts-expect-error a collator cannot compare sizes
heap<File>('min', 'size', { compare })
// @ts-expect-error a collator cannot compare sizes
heap<File>('min', (each) => each.size, { compare })
// @ts-expect-error a collator cannot compare sizes
files.sort(comparator('min', 'size', { compare }))
// @ts-expect-error a collator cannot compare sizes
maxBy(files, 'size', { compare })
// @ts-expect-error a collator cannot compare files
sorted('min', { compare })(files)
// @ts-expect-error a version is not a decimal
top('min', (each: File) => each.version, byPrice)
// @ts-expect-error no such field
sorted('min', 'title', { compare })(files)
// @ts-expect-error not a function
sorted('min', 'name', { compare: 'sv' })

// Heaps
same<UniqueHeap<File>>()(heap<File>('min', 'size', { unique: true }))
same<UniqueHeap<File>>()(heap<File>('min', (each) => each.size, { unique: true, stable: true }))
same<UniqueHeap<File>>()(heap<File>([['min', 'price', byPrice]], { unique: true }))
same<UniqueHeap<File>>()(heap<File>('min', 'name', { compare, unique: true }))
same<UniqueHeap<File>>()(heap('min', (each: File) => each.name, { compare, unique: true }))
same<UniqueHeap<number>>()(heap('min', { unique: true }))
same<UniqueHeap<string>>()(heap('min', { compare, unique: true }))
same<Heap<Decimal>>()(heap('min', byPrice))
same<Heap<File>>()(heap<File>('min', 'price', { ...byPrice, stable: true }))
same<Heap<File>>()(heap<File>('min', 'size', a<HeapOptions>()))
heap('min', 'name', { compare }).push(file)
// @ts-expect-error only a unique heap can find an item
heap<File>('min', 'size').delete(file)
// @ts-expect-error it may not be unique
heap<File>('min', 'size', { unique: a<boolean>() }).has(file)

// No rules
same<File[]>()(files.sort(comparator([])))
same<File[]>()(sorted([])(files))
same<File | undefined>()(extremum([])(files))
same<Heap<File>>()(heap<File>([], { stable: true }))

export function generic<T extends { name: string }, K>(items: T[], key: (item: T) => K, by: Comparing<K>) {
  const lists: T[][] = [sorted('min', 'name', { compare })(items), sorted('min', key, by)(items)]
  const best: (T | undefined)[] = [maxBy(items, key, by), heap('min', key, { ...by, unique: true }).pop()]
  return [lists, best, items.sort(comparator('min', key, by))]
}
