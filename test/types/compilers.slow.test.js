import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { COMPILERS, compileWith } from '../support/checker.js'
import { ROOT } from '../support/project.js'

const read = (...path) => readFileSync(join(...path), 'utf8')
const local = (...names) => Object.fromEntries(names.map((name) => [name, read(import.meta.dirname, name)]))

const typeTests = Object.fromEntries(
  readdirSync(join(ROOT, 'test-d'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => [name, read(ROOT, 'test-d', name).replace(`'tsd'`, `'../tsd.js'`)]),
)

// Only tsd can judge its own assertions. Here they are plain functions, and `same` does the checking.
const TSD = ['expectType', 'expectAssignable', 'expectNotAssignable']
  .map((name) => `export declare function ${name}<T>(value: unknown): T`)
  .join('\n')

const USER = `import { area, cells, double, largest, queueOf, show, type Circle } from './consumer.js'
import { areaOf, detailOf, orElse, unwrapper } from './exported.js'
const numbers: number[] = [areaOf({ kind: 'square', side: 1 }), detailOf({ kind: 'circle', r: 1 }), orElse<number>(null, 1), unwrapper<number>()(null, 1)]
const flat: 'flat' = area({ kind: 'circle', radius: 1 }, 0)
const size: number = area({ kind: 'square', side: 1 }, 0)
const most: 3 = largest([1, 3])
const texts: readonly [string, string] = show({ arity: 'pair' })([1, 2])
const twice: number[] = cells.leaves(double('pair', 'pointer', [{ value: 1 }, { value: 2 }]))
const next: Circle | undefined = queueOf<Circle>().pop()`

/** A declaration may be laid out on several lines. Without that white space it is about one. */
const LONGEST_DECLARATION = 260

const PACKAGES = ['typescript', '@types/estree', '@typescript-eslint/types', 'dayjs', 'decimal.js']

for (const [version, compiler] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    let declarations

    beforeAll(() => {
      const files = {
        ...local('consumer.ts', 'exported.ts'),
        'common.cts': local('consumer.ts')['consumer.ts'],
      }
      const folder = compileWith(compiler, files, {
        declaration: true,
        emitDeclarationOnly: true,
        skipLibCheck: false,
      })
      declarations = Object.fromEntries(
        ['consumer.d.ts', 'exported.d.ts'].map((name) => [name, read(folder, name)]),
      )
    })

    it('emits short declarations, in exported names', () => {
      expect(Object.values(declarations).join()).not.toMatch(/elided|node_modules/)
      const tables = declarations['exported.d.ts']
        .replaceAll('import("static-dispatch").', '')
        .replace(/\s+/g, ' ')
      expect(tables.split('export ').filter((text) => text.length > LONGEST_DECLARATION)).toEqual([])
      expect(tables).not.toMatch(/"literal"|"fields"|~pattern/)
    })

    it("passes the type tests, takes real packages' types, and reads the declarations back exactly", () => {
      const files = {
        ...typeTests,
        ...local('real-packages.ts'),
        ...declarations,
        'tsd.ts': TSD,
        'user.ts': USER,
      }
      expect(() => compileWith(compiler, files, { noEmit: true }, PACKAGES)).not.toThrow()
    })

    it('takes annotated exports, under isolatedDeclarations where it has that', () => {
      const options = { declaration: true, isolatedDeclarations: version === '5.4' ? undefined : true }
      expect(() => compileWith(compiler, local('annotated.ts'), options)).not.toThrow()
    })

    it('works with strict off', () => {
      expect(() => compileWith(compiler, local('loose.ts'), { noEmit: true, strict: false })).not.toThrow()
    })
  })
}

it('a mistake fails these tests', () => {
  const source = `import { shape } from 'static-dispatch'\nshape('pair').map(1, String)`
  expect(() => compileWith(COMPILERS[7], { 'wrong.ts': source })).toThrow(/wrong\.ts.*error/)
})
