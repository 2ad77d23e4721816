import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { COMPILERS, compileWith } from '../../support/checker.js'

const HEAD = `import { comparator, extent, extremum, extremumIndex, heap, maxBy, sorted, top } from 'static-dispatch'
import type * as sd from 'static-dispatch'
export interface Circle { r: number; name: string; tags: string[] }
const compare = (a: string, b: string): number => a.localeCompare(b)
`

const INFERRED = `${HEAD}
export const best = extremum('max', 'r')
export const largest = extremum('max')
export const named = extremum<Circle>('max', 'r')
export const position = extremumIndex([['max', 'r'], ['min', 'name', { compare }]])
export const podium = top('max', (circle: Circle) => circle.r)
export const listed = top<Circle>([['max', 'r']])
export const ends = extent<Circle>('r')
export const byName = sorted('min', 'name', { compare })
export const byText = sorted('min', { compare })
export const byRadius = comparator('min', 'r')
export const queue = heap<Circle>('min', 'r', { unique: true })
export const bestOf = <T extends Circle>(items: T[]) => best(items)
export const bestIn = <Items extends Iterable<Circle>>(items: Items) => best(items)
export const endsIn = <Items extends Iterable<Circle>>(items: Items) => ends(items)
export const largestIn = <Items extends readonly number[]>(items: Items) => largest(items)
export const bestBy = <T>(items: T[], by: (item: T) => number) => maxBy(items, by)
export const endIn = <D extends sd.Direction>(direction: D, scores: number[]) => extremum(direction)(scores)
export const finder = <T>(by: (item: T) => number) => extremum('max', by)
export const finderOf = <T extends Circle>() => extremum<T>('max', 'r')
export const sorterOf = <T extends Circle>() => sorted<T>([['max', 'r']])
export const field = <Name extends string>(name: Name) => sorted('max', name)
export const queueOf = <T extends Circle>() => heap('min', (item: T) => item.r)
export const namedQueueOf = <T extends Circle>() => heap<T>('min', 'r')
export const orderOf = <T>(by: (item: T) => string) => comparator('min', by, { compare })`

const USER = `import * as made from './made.js'
declare const circles: made.Circle[]
const found: (made.Circle | undefined)[] = [made.best(circles), made.named(circles), made.bestIn(circles), made.finderOf()(circles)]
const lists: made.Circle[][] = [made.byName(circles), made.field('r')(circles), circles.sort(made.orderOf((each) => each.name))]
const next: (made.Circle | undefined)[] = [made.queueOf().pop(), made.namedQueueOf().pop()]
const most: 3 = made.largest([1, 3])
// @ts-expect-error no such field
made.best([{ radius: 1 }])`

const ANNOTATED = `${HEAD}
export const best: sd.FindBest<Circle> = extremum<Circle>('max', 'r')
export const anyBest: sd.FindBest<unknown, 'r'> = extremum('max', 'r')
export const named: sd.FindBest<Circle> = extremum<Circle>([['max', 'r'], ['min', 'name', { compare }]])
export const plain: (items: Circle[]) => Circle | undefined = extremum('max', 'r')
export const largest: sd.FindOwnBest<'max'> = extremum('max')
export const position: sd.FindIndex<unknown, 'r' | 'name'> = extremumIndex([['max', 'r'], ['min', 'name']])
export const podium: sd.FindTop<Circle> = top<Circle>('max', (circle) => circle.r)
export const ends: sd.FindExtent<Circle> = extent<Circle>('r')
export const byName: sd.SortItems<Circle> = sorted<Circle>('min', 'name', { compare })
export const topName: sd.FindBest<Circle> = extremum<Circle>('min', 'name', { compare })
export const endNames: sd.FindExtent<Circle> = extent<Circle>('name', { compare })
export const numbers: sd.SortItems<number> = sorted('min')
export const byRadius: sd.Comparator<Circle> = comparator('min', 'r')
export const queue: sd.UniqueHeap<Circle> = heap('min', 'r', { unique: true })
export const finder = <T>(by: (item: T) => number): sd.FindBest<T> => extremum<T>('max', by)
// @ts-expect-error no such field
export const wrong: (items: Circle[]) => unknown = extremum('max', 'radius')
// @ts-expect-error the radius may be NaN
export const sure: Circle = best([{ r: 1, name: '', tags: [] }])`

const LOOSE = `${HEAD}
declare const circles: Circle[]
export const numbers: number[] = [extremum('max')([1, 2].map(Number)), extremum('min')([1, 2]), extremumIndex('max')(['a']), ...top('max')([1].map(Number), 1), ...extent()([1, 2]), ...sorted('min')(['1'].map(Number)), ...[1].sort(comparator('min')), heap('min').pop()]
export const found: Circle[] = [maxBy(circles, 'r'), maxBy(circles, (each) => each.name), maxBy(circles, 'name', { compare }), extremum('max', 'r')(circles), extremum<Circle>([['max', 'r']])(circles), ...sorted([['min', 'name', { compare }], ['max', 'r']])(circles), ...circles.sort(comparator('min', 'r')), heap<Circle>('min', 'r', { unique: true }).pop()]
// @ts-expect-error no such field
extremum('max', 'radius')(circles)
// @ts-expect-error not a key
extremum('max')(circles)`

const DECLARATIONS = { declaration: true, emitDeclarationOnly: true }

for (const [version, compiler] of Object.entries({ ...COMPILERS, 5.9: 'typescript' })) {
  describe(`TypeScript ${version}`, () => {
    it('declares each order function and wrapper in about a line, with its exact type', () => {
      const declared = readFileSync(
        join(compileWith(compiler, { 'made.ts': INFERRED }, DECLARATIONS), 'made.d.ts'),
        'utf8',
      )
      const statements = declared
        .replace(/import\("static-dispatch"\)\.|sd\./g, '')
        .replace(/\s+/g, ' ')
        .split('export ')
      expect(statements.filter((statement) => statement.length > 200)).toEqual([])
      // The option came with 5.5.
      const isolated = version === '5.4' ? {} : { isolatedDeclarations: true }
      const files = { 'made.d.ts': declared, 'user.ts': USER, 'annotated.ts': ANNOTATED }
      compileWith(compiler, files, { ...DECLARATIONS, ...isolated })
    })

    it('takes everyday orders with strict off', () => {
      expect(() =>
        compileWith(compiler, { 'loose.ts': LOOSE }, { noEmit: true, strict: false }),
      ).not.toThrow()
    })
  })
}
