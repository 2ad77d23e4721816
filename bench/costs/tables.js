/** Large tables as source text, for the checker. */
import { each } from '../rows/define.js'

const union = (tags) => `type T = ${each(tags, (i) => `{ kind: 't${i}'; value${i}: number }`, ' | ')}`
const tag = (i) => `{ kind: 't${i}' }`

/** One table as a table, as a `match` and for ts-pattern. A row lists a tag number, or `null` for any, per argument. */
function forms(tags, rows) {
  const width = rows[0].length
  const cells = (row, any) => row.map((i) => (i === null ? any : tag(i)))
  const parameters = each(width, (i) => `a${i}: T`, ', ')
  const names = each(width, (i) => `a${i}`, ', ')
  return {
    'ts-pattern': `import { match, P } from 'ts-pattern'\n${union(tags)}
      export const table = (${parameters}) => match([${names}] as [${each(width, () => 'T', ', ')}])
      ${rows.map((row, n) => `.with([${cells(row, 'P._')}], ([a]) => a.kind.length + ${n})`).join('\n')}.exhaustive()`,
    dispatch: `import { _, dispatch } from 'static-dispatch'\n${union(tags)}
      const table = dispatch<[${each(width, () => 'T', ', ')}]>()
      ${rows.map((row, n) => `.on([${cells(row, '_')}], (a) => a.kind.length + ${n})`).join('\n')}.exhaustive()
      export const call = (${parameters}): number => table(${names})`,
    match: `import { _, match } from 'static-dispatch'\n${union(tags)}
      export const call = (${parameters}): number => match(${names})
      ${rows.map((row, n) => `.on(${width > 1 ? `[${cells(row, '_')}]` : cells(row, '_')}, (a) => a.kind.length + ${n})`).join('\n')}.exhaustive()`,
  }
}

const range = (length) => Array.from({ length }, (_, i) => i)

export const FULL_8X8 = forms(
  8,
  range(64).map((n) => [n >> 3, n & 7]),
)

// The diagonal, then a tag of each later argument, then every tag of the first.
export const FOUR_OF_FIVE = forms(5, [
  ...range(5).map((i) => [i, i, i, i]),
  ...[1, 2, 3].map((column) => range(4).map((i) => (i === column ? column : null))),
  ...range(5).map((i) => [i, null, null, null]),
])

export const TEN_OF_TWO = forms(2, [
  ...range(10).map((row) => range(10).map((i) => (i === row ? 0 : null))),
  range(10).fill(1),
]).dispatch

const oneRowEach = (tags) =>
  forms(
    tags,
    range(tags).map((i) => [i]),
  )

export const TWENTY_TAGS = oneRowEach(20)

export const TAGS_BY_ON = oneRowEach(200).dispatch

export const TAGS_BY_CASES = `import { dispatch } from 'static-dispatch'\n${union(200)}
  const table = dispatch<[T]>().cases('kind', { ${each(200, (i) => `t${i}: (a) => a.value${i},`)} }).exhaustive()
  export const call = (a: T): number => table(a)`
