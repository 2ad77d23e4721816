import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { COMPILERS, compileWith } from '../../support/checker.js'

/** Each export, and the end of its declaration. */
const EXPORTS = [
  [`shape(['pair', 'pointer'])`, `Shape<readonly ["pair", "pointer"]>`],
  [`shape('pair').at`, `ShapeAt<"pair">`],
  [`lift('pair', (n: number) => n > 0)`, `=> readonly [boolean, boolean]`],
  [`<L extends Layout>(layout: L) => shape(layout).update`, `ShapeUpdate<L>`],
  [`<L extends Layout>(layout: L) => lift(layout, (n: number) => n > 0)`, `=> Data<L, boolean>`],
  [
    `<A extends Arity>(arity: A, data: Data<[A, 'pointer'], 0>) => shape([arity, 'pointer']).update(data, (n) => n)`,
    `=> Data<A, Pointer<0>>`,
  ],
  [
    `<C extends Pointer<number>>(cell: C) => shape('pointer').update(cell, (n) => -n)`,
    `Updated<"pointer", C, number>`,
  ],
  [`<A extends Arity, T>(arity: A, data: Data<A, T>) => forward(arity, data)`, `Forwarded<A, T>`],
  [
    `<T extends Set<0>>(data: readonly [T, T]) => forward('pair', data).size`,
    `ForwardedMember<"pair", T["size"]>`,
  ],
]

const SOURCE = `import { forward, lift, shape, type Arity, type Data, type Layout, type Pointer } from 'static-dispatch'
${EXPORTS.map(([value], i) => `export const value${i} = ${value}`).join('\n')}`

for (const [version, compiler] of Object.entries(COMPILERS)) {
  it(`TypeScript ${version} declares exported shapes in a line each, by exported names`, () => {
    const options = { declaration: true, emitDeclarationOnly: true, skipLibCheck: true }
    const folder = compileWith(compiler, { 'main.ts': SOURCE }, options)
    const lines = readFileSync(join(folder, 'main.d.ts'), 'utf8').trim().split('\n').slice(1)
    expect(lines.map((line, i) => line.slice(-EXPORTS[i]?.[1].length - 1, -1))).toEqual(
      EXPORTS.map(([, end]) => end),
    )
    expect(lines.filter((line) => line.length > 200)).toEqual([])
  })
}
