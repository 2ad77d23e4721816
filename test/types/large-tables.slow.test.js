import { expect, it } from 'vitest'
import { FOUR_OF_FIVE, TAGS_BY_CASES, TAGS_BY_ON, TEN_OF_TWO } from '../../bench/costs/tables.js'
import { COMPILERS, compileWith } from '../support/checker.js'

const rows = Array.from(
  { length: 32 },
  (_, n) => `.on([${[0, 1, 2, 3, 4].map((bit) => Boolean((n >> bit) & 1))}], () => ${n} as const)`,
)
const FIVE_BOOLEANS = `import { dispatch } from 'static-dispatch'
const start = dispatch<[boolean, boolean, boolean, boolean, boolean]>()
const five: 5 = start${rows.join('')}.exhaustive()(true, false, true, false, false)
// @ts-expect-error one row of 32 is missing
start${rows.toSpliced(17, 1).join('')}.exhaustive()`

const PICKED = `\nconst picked: number = table({ kind: 't199', value199: 1 })`

for (const [version, compiler] of Object.entries(COMPILERS)) {
  it(`large tables compile on TypeScript ${version}`, () => {
    const sources = [
      FIVE_BOOLEANS,
      FOUR_OF_FIVE.dispatch,
      TEN_OF_TWO,
      TAGS_BY_CASES + PICKED,
      TAGS_BY_ON + PICKED,
    ]
    expect(() =>
      compileWith(compiler, Object.fromEntries(sources.map((source, i) => [`table${i}.ts`, source]))),
    ).not.toThrow()
  })
}
