import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import { expect, it } from 'vitest'
import { seeded } from '../support/seeded.js'
import { compile } from './harness.js'

const require = createRequire(import.meta.url)

/** Every read of a key and every comparison is logged, and now and then throws. */
const PRELUDE = `import { comparator, extent, extremum, extremumIndex, heap, maxBy, minBy, sorted, top } from 'static-dispatch'
const log = []
let patience
const note = (what, value) => { log.push(what); if (patience-- === 0) throw new RangeError('tired'); return value }
const item = (id, a, b) => ({ id, get a() { return note('a' + id, a) }, get b() { return note('b' + id, b) } })
const compare = (x, y) => note(x + '?' + y, String(x).length - String(y).length)
function second(each) { return note('second', each?.b) }
const drain = (queue, items) => { for (const each of items) queue.push(each); return [queue.pop(), ...queue] }
export const run = (site, rows, container, direction, by, limit) => {
  log.length = 0
  patience = limit
  const items = container(rows.map((row, id) => row && item(id, ...row)))
  let result
  try { result = [site(items, direction, by)].flat().map((each) => each?.id ?? each) } catch (error) { result = String(error) }
  return JSON.stringify([result, log])
}`

function randomSite({ below, pick, times }) {
  const by = () =>
    pick([`'a'`, `'b'`, '(each) => each?.a', '(each) => note(direction, each?.b)', 'second', 'by'])
  const keys = () => by() + pick(['', '', '', ', { compare }', ', { compare: (x, y) => compare(y, x) }'])
  const rule = () => `${pick([`'min'`, `'max'`, 'direction'])}, ${keys()}`
  const rules = () => `[${times(below(4), () => `[${rule()}]`)}]`
  const order = () => pick([rule, rule, rules, () => `(${rules()}).slice()`, () => `...[${rule()}]`])()
  const options = () => pick(['{}', '{ stable: true }', '{ unique: true }', `{ stable: by === 'a' }`])
  return pick([
    () => `${pick(['extremum', 'extremumIndex', 'sorted'])}(${order()})(items)`,
    () => `${pick(['extremum', 'extremumIndex'])}(${order()})(items)`,
    () => `top(${order()})(items, ${pick([0, 1, 3, 33])})`,
    () => `extent(${keys()})(items)`,
    () => `${pick(['minBy', 'maxBy'])}(items, ${keys()})`,
    () => `[...items].sort(comparator(${order()}))`,
    () =>
      `drain(heap(${pick([order, () => `${rules()}, ${options()}`, () => `direction, ${by()}, ${options()}`])()}), items)`,
  ])()
}

function load(code, entry) {
  const module = { exports: {} }
  const script = transformSync(code, { loader: 'ts', format: 'cjs' }).code
  new Function('require', 'module', script)(() => require(`static-dispatch/${entry}`), module)
  return module.exports
}

it('gives the same results, errors and callbacks in all three builds', () => {
  const random = seeded(9)
  const { below, pick, times } = random
  const sites = times(120, () => randomSite(random))
  const source = `${PRELUDE}\nexport const sites = [${sites.map((site) => `(items, direction, by) => ${site}\n`)}]`
  const { code, left } = compile(source)
  expect(left).toEqual([])
  const builds = [load(source, 'portable'), load(source, 'codegen'), load(code, 'portable')]
  const outcomes = new Set()
  sites.forEach((site, i) => {
    for (const size of [6, 0, 9, 130]) {
      const second = () => (below(150) ? pick(['x', 'yy', 'z', undefined]) : [])
      const rows = times(size, () => (below(12) ? [pick([1, 2, 30, null]), second()] : null))
      const container = pick([Array.from, Array.from, (list) => new Set(list)])
      const args = [
        rows,
        container,
        pick(['min', 'max']),
        pick(['a', 'b', (each) => each?.id % 3]),
        pick([-1, -1, below(20)]),
      ]
      const [portable, ...others] = builds.map(({ run, sites }) => run(sites[i], ...args))
      expect(others, site).toEqual([portable, portable])
      outcomes.add(/^\["(\w+Error)/.exec(portable)?.[1])
    }
  })
  expect(outcomes).toEqual(new Set([undefined, 'RangeError', 'TypeError']))
})
