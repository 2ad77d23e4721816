import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CACHE, ROOT } from '../engines/index.js'
import { atMost, each } from '../rows/define.js'

const moduleOf = (
  n,
  importing,
) => `${importing ? `import { _, dispatch, maxBy, template } from 'static-dispatch'` : 'declare const _, dispatch, maxBy, template'}
interface Item { kind: 'a' | 'b'; score${n}: number }
export const best = (items: Item[]) => maxBy(items, (item) => item.score${n})
export const name = dispatch<[Item]>().on([{ kind: 'a' }], () => 'first').on([_], () => 'other').exhaustive()
export const sum = template({ negate: [false, true], square: [false, true] }, ({ negate, square }) => (xs: number[]) => {
  let total = ${n}
  for (const x of xs) total += square ? x * x : x
  return negate ? -total : total
})`

/** Milliseconds for a new process to load the plugin, if asked, and bundle the files with source maps. */
function buildTime(folder, withPlugin, sites) {
  const script = `import { build } from 'esbuild'
    const start = performance.now()
    let sites = 0
    const plugins = ${withPlugin} ? [(await import('static-dispatch/plugin')).default.esbuild({ strict: true, report: () => sites++ })] : []
    await build({ entryPoints: [${JSON.stringify(join(folder, 'main.ts'))}], bundle: true, sourcemap: 'inline', write: false, plugins })
    if (sites !== ${sites}) throw new Error('compiled ' + sites + ' sites')
    console.log(String(performance.now() - start))`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT }))
}

function addedTime(importing, files, rounds) {
  const folder = join(CACHE, 'build-time')
  mkdirSync(folder, { recursive: true })
  for (let n = 0; n < files; n++) writeFileSync(join(folder, `m${n}.ts`), moduleOf(n, importing))
  writeFileSync(
    join(folder, 'main.ts'),
    each(files, (n) => `export * as m${n} from './m${n}'`),
  )
  const best = (...args) => Math.min(...Array.from({ length: rounds }, () => buildTime(folder, ...args)))
  return Math.round(best(true, importing ? 3 * files : 0) - best(false, 0))
}

export default {
  id: 'build-time',
  title: 'Time that the plugin adds to an esbuild build of 1,000 files',
  unit: 'ms',
  absolute: true,
  measure: ({ quick, rounds }) => ({
    'no file imports the library': addedTime(false, quick ? 10 : 1000, rounds),
    'each has a template, a table and a maxBy': addedTime(true, quick ? 10 : 1000, rounds),
  }),
  targets: atMost('each has a template, a table and a maxBy', 2000),
}
