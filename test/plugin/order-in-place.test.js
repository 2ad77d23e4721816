import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import { expect, it } from 'vitest'
import { compile } from './harness.js'

const library = createRequire(import.meta.url)('static-dispatch/portable')

const HEAD = `import { comparator, extent, extremum, extremumIndex, maxBy, sorted, top } from 'static-dispatch'
  const { compare } = new Intl.Collator('sv')
  const rules = [['max', 'length']]
  let sign = 1
  const size = (word) => word.length\n`

/** Runs `expression` three times, compiled and not. Gives how often the compiled code called the library. */
function libraryCalls(expression, wrap = (code) => code) {
  const source = `${HEAD}export default [1, -1, 2].map(function (local) {
    const words = ['fig', 'pear', 'ö']
    sign = local
    rules[0][0] = local > 0 ? 'max' : 'min'
    return ${expression}
  }, { field: 'length' })`
  let calls = 0
  const counted = (fn) =>
    function (...args) {
      calls++
      return fn.apply(wrap(this), args)
    }
  const counting = Object.fromEntries(Object.entries(library).map(([name, fn]) => [name, counted(fn)]))
  const run = (code) => {
    const module = { exports: {} }
    calls = 0
    new Function('require', 'module', transformSync(code, { loader: 'ts', format: 'cjs' }).code)(
      () => counting,
      module,
    )
    return module.exports.default
  }
  expect(run(source), expression).toEqual(run(compile(source).code))
  return calls
}

it('makes an order once if it is used where it is written', () => {
  for (const expression of [
    `extremum('max', 'length')(words)`,
    `extremumIndex('min')(words)`,
    `extremum('max', (word) => local * word.length)(words)`,
    `extent((word) => local * word.length)(words)`,
    `maxBy(words, (word) => local * word.length)`,
    `extremum([['max', size], ['min']])(words)`,
    `top('max', (word) => sign * word.length)(words, 2)`,
    `sorted('min', { compare })(words)`,
    `words.sort(comparator([['min', 'length'], ['max', { compare: (a, b) => compare(a, b) }]]))`,
  ])
    expect(libraryCalls(expression), expression).toBe(1)
})

it('makes it each time if it may differ', () => {
  for (const expression of [
    `extremum(rules)(words)`,
    `extremum(local > 0 ? 'max' : 'min')(words)`,
    `sorted('max', (word) => local * word.length)(words)`,
    `sorted('max', (word) => arguments[0] * word.length)(words)`,
    `sorted('max', (word) => word[this.field])(words)`,
    `typeof sorted('max')`,
  ])
    expect(libraryCalls(expression), expression).toBe(3)
})

it('is right on a release that ignores what the plugin hands it', () => {
  expect(libraryCalls(`extremum('max', (word) => local * word.length)(words)`, () => undefined)).toBe(3)
  expect(libraryCalls(`maxBy(words, 'length')`, () => undefined)).toBe(3)
})

it('ignores the kernels of the first release', () => {
  const site = ['static-dispatch/1', () => JSON.parse('{')]
  const queue = library.heap.call(site, 'min')
  queue.pushAll([2, 1])
  const found = [library.extremum.call(site, 'max')([1, 2]), library.maxBy.call(site, [1, 2], (n) => n)]
  expect([queue.pop(), library.comparator.call(site, 'min')(2, 1), ...found]).toEqual([1, 1, 2, 2])
})
