/** Generates tables and matches over small types, and compares the checker and the run time with brute force. */
import { expect, it } from 'vitest'
import { expectBoth } from '../plugin/harness.js'
import { COMPILERS, compileWith } from '../support/checker.js'
import { generate, HEADER } from './generate.js'

const tables = Array.from({ length: 400 }, (_, seed) => generate(seed))

it('generates every kind of verdict often', () => {
  for (const trait of Object.keys(tables[0].traits))
    expect(tables.filter(({ traits }) => traits[trait]).length, trait).toBeGreaterThan(25)
})

// The compilers before 7 are ten times slower, so each takes a quarter.
Object.entries(COMPILERS).forEach(([version, compiler], turn) => {
  it(`TypeScript ${version} agrees on missing rows, unreachable rows, parameters and results`, () => {
    const share = version === '7' ? tables : tables.slice(100 * turn, 100 * turn + 100)
    const source = [HEADER, ...share.map(({ checks }) => checks)].join('\n')
    expect(() => compileWith(compiler, { 'tables.ts': source })).not.toThrow()
  })
})

it('every value reaches the row that the checker was held to, with and without the plugin', () => {
  const { sites, left } = expectBoth(
    `${HEADER}\nexport default [${tables.map(({ run }) => run).join(',\n')}]`,
    tables.map(({ results }) => results),
  )
  expect(left).toEqual([])
  expect(sites).toHaveLength(tables.length)
})
