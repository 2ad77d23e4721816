import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { COMPILERS, compileWith } from '../support/checker.js'
import { ROOT } from '../support/project.js'

const read = (...path) => readFileSync(join(...path), 'utf8')
const consumer = read(import.meta.dirname, 'consumer.ts')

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
const flat: 'flat' = area({ kind: 'circle', radius: 1 }, 0)
const size: number = area({ kind: 'square', side: 1 }, 0)
const most: 3 = largest([1, 3])
const texts: readonly [string, string] = show({ arity: 'pair' })([1, 2])
const twice: number[] = cells.leaves(double('pair', 'pointer', [{ value: 1 }, { value: 2 }]))
const next: Circle | undefined = queueOf<Circle>().pop()`

for (const [version, compiler] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version}`, () => {
    it("emits a consumer's declarations, which keep their exact types", () => {
      const files = { 'consumer.ts': consumer, 'common.cts': consumer }
      const folder = compileWith(compiler, files, { declaration: true, emitDeclarationOnly: true })
      const declarations = read(folder, 'consumer.d.ts')
      expect(declarations).not.toMatch(/elided|node_modules/)
      compileWith(compiler, { 'consumer.d.ts': declarations, 'user.ts': USER })
    })

    it('passes the type tests', () => {
      expect(() => compileWith(compiler, { ...typeTests, 'tsd.ts': TSD })).not.toThrow()
    })

    it('reports a mistake', () => {
      const source = `import { shape } from 'static-dispatch'\nshape('pair').map(1, String)`
      expect(() => compileWith(compiler, { 'wrong.ts': source })).toThrow('TS2345')
    })
  })
}
