import { execFileSync } from 'node:child_process'
import { ROOT } from '../engines/index.js'
import { atMost } from '../rows/define.js'

/** Each makes row `i`, and the arguments that only the last row matches. */
const TABLES = {
  '1,000 tags': [1000, `(i) => [{ kind: 't' + i }]`, `[{ kind: 't999' }]`],
  '10,000 tags': [10_000, `(i) => [{ kind: 't' + i }]`, `[{ kind: 't9999' }]`],
  '10,000 rows over 32 arguments, mostly wildcards': [
    10_000,
    '(i) => Array.from({ length: 32 }, (item, n) => (n === i % 32 ? i : n === (i * 7 + 1) % 32 ? oneOf(-1, -2) : _))',
    'Array(32).fill(-1).fill(9999, 15, 16)',
  ],
}

function timeToBuild([count, row, args]) {
  const script = `import { _, dispatch, oneOf } from 'static-dispatch/codegen'
    const rows = Array.from({ length: ${count} }, (item, i) => (${row})(i))
    const start = performance.now()
    const table = rows.reduce((builder, row, i) => builder.on(row, () => i), dispatch()).exhaustive()
    if (table(...${args}) !== ${count - 1}) throw new Error('wrong result')
    console.log((performance.now() - start).toFixed(1))`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT }))
}

export default {
  id: 'table-build-time',
  title: 'Time to build a large table and call it once, in a new process',
  unit: 'ms',
  absolute: true,
  measure: ({ rounds }) =>
    Object.fromEntries(
      Object.entries(TABLES).map(([name, table]) => [
        name,
        Math.min(...Array.from({ length: rounds }, () => timeToBuild(table))),
      ]),
    ),
  targets: atMost(Object.keys(TABLES).slice(1), 1000),
}
