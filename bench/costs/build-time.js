import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import plugin from 'static-dispatch/plugin'
import { CACHE, ROOT } from '../engines/index.js'
import { atMost, each } from '../rows/define.js'

/** File `n`, which also imports two others. Without `importing`, the same calls are of functions that are not ours. */
const moduleOf = (n, importing) => `${
  importing
    ? `import { _, dispatch, maxBy, template } from 'static-dispatch'`
    : 'declare const _, dispatch, maxBy, template'
}
import { name as first } from './m${n >> 1}'
import { name as second } from './m${n >> 2}'
interface Item { kind: 'a' | 'b'; score${n}: number }
export const names = (item: Item) => [first(item), second(item)]
export const best = (items: Item[]) => maxBy(items, (item) => item.score${n})
export const name = dispatch<[Item]>().on([{ kind: 'a' }], () => 'first').on([_], () => 'other').exhaustive()
export const sum = template({ negate: [false, true], square: [false, true] }, ({ negate, square }) => (xs: number[]) => {
  let total = ${n}
  for (const x of xs) total += square ? x * x : x
  return negate ? -total : total
})`

function writeProject(name, files, textOf) {
  const folder = join(CACHE, 'build-time', name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (let n = 0; n < files; n++) writeFileSync(join(folder, `m${n}.ts`), textOf(n))
  writeFileSync(
    join(folder, 'main.ts'),
    each(files, (n) => `export * as m${n} from './m${n}'`),
  )
  return folder
}

/** Milliseconds for a new process to load the plugin, if `sites` is given, and bundle the files with source maps. */
function buildTime(folder, sites) {
  const script = `import { build } from 'esbuild'
    const start = performance.now()
    let sites = 0
    const plugins = ${sites !== undefined} ? [(await import('static-dispatch/plugin')).default.esbuild({ strict: true, report: () => sites++ })] : []
    await build({ entryPoints: [${JSON.stringify(join(folder, 'main.ts'))}], bundle: true, sourcemap: 'inline', write: false, plugins })
    if (sites !== ${sites ?? 0}) throw new Error('compiled ' + sites + ' sites')
    console.log(String(performance.now() - start))`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT }))
}

function measureAll({ quick, rounds }) {
  const files = quick ? 10 : 1000
  const users = writeProject('users', files, (n) => moduleOf(n, true))
  const others = writeProject('others', files, (n) => moduleOf(n, false))
  const { handler } = plugin.raw().transform
  const compiled = writeProject(
    'compiled',
    files,
    (n) => handler(moduleOf(n, true), join(users, `m${n}.ts`)).code,
  )
  const builds = {
    compiled: [compiled],
    users: [users],
    usersWith: [users, 3 * files],
    others: [others],
    othersWith: [others, 0],
  }
  const best = {}
  for (let round = 0; round < rounds; round++) {
    for (const [name, args] of Object.entries(builds))
      best[name] = Math.min(best[name] ?? Infinity, Math.round(buildTime(...args)))
  }
  return best
}

let measured
const times = (settings) => (measured ??= measureAll(settings))

const ALONE = 'esbuild alone, on the compiled files'
const USERS = 'files that use the library'
const OTHERS = 'files that do not'

export default [
  {
    id: 'build-time',
    title: 'An esbuild build of 1,000 files, each with a template, a table and a maxBy',
    unit: 'ms',
    measure: (settings) => ({
      [ALONE]: times(settings).compiled,
      'with the plugin': times(settings).usersWith,
    }),
    targets: atMost('with the plugin', 4, ALONE),
  },
  {
    id: 'build-time-added',
    title: 'Time that the plugin adds to an esbuild build of 1,000 files',
    unit: 'ms',
    measure(settings) {
      const { users, usersWith, others, othersWith } = times(settings)
      return { [USERS]: usersWith - users, [OTHERS]: othersWith - others }
    },
    targets: atMost(OTHERS, 1 / 3, USERS),
  },
]
