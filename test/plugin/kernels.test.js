import { analyze } from '@typescript-eslint/scope-manager'
import { parseSync } from 'oxc-parser'
import { expect, it } from 'vitest'
import { GLOBALS_USED } from '../../src/compiler/output/unit.ts'
import { compile, evaluate, expectBoth, IMPORT } from './harness.js'

const ORDERS = [
  `'min'`,
  `'max', undefined`,
  `'max', 'length'`,
  `'min', (word) => word.length`,
  'direction',
  'direction, by',
  `direction, 'length'`,
  `'min', by`,
  `[['max', 'length'], ['min']]`,
  `[[direction, by]]`,
  'rules',
  '...[direction, by]',
]

it('pastes a loop for whatever an order turns out to be', () => {
  const values = [`'min', undefined`, `'max', 'length'`, `'max', (word) => word.length`]
  for (const order of ORDERS) {
    const source = `${IMPORT}const words = ['fig', 'pear', 'ant', 'plum']
      const run = (direction, by, rules = [[direction, by], ['max']]) => [words, new Set(words)].map((items) =>
        [extremum(${order})(items), top(${order})(items, 3), extent(by)(items), maxBy(items, by)])
      export default [${values.map((args) => `run(${args})`)}]`
    expect(expectBoth(source, evaluate(source)).left).toEqual([])
    expect(evaluate(source)).toHaveLength(3)
  }
})

it('pastes only the loops that a call can need', () => {
  const loops = (order) =>
    compile(`${IMPORT}export default extremum(${order})`).code.split('for(let').length - 1
  // One for arrays and one for iterators in each mode; or one for any mode, and for one rule or several
  expect([`'max', 'score'`, `direction, 'score'`, `'max', by`, 'order'].map(loops)).toEqual([2, 4, 1, 2])
})

it('pasted code reads only the globals that it restores when they are shadowed', () => {
  const source = `${IMPORT}export default (x) => [extremum(x), top(x), extent(x), heap(x), comparator(x), fuse([x]),
    dispatch().on([{ a: NaN }], x).exhaustive()]`
  const { program } = parseSync('a.ts', compile(source, { strict: true }).code, { range: true })
  const free = analyze(program, { sourceType: 'module', lib: [] }).globalScope.through.map(
    ({ identifier }) => identifier.name,
  )
  expect(new Set(free)).toEqual(GLOBALS_USED)
})

const HEAPS = [
  ...ORDERS,
  `'max', { stable: true }`,
  `'min', 'length', { stable: true }`,
  `'max', 'length', { stable: false }`,
  `'max', 'length', { stable }`,
  `'max', 'length', options`,
  `'max', undefined, { stable: true }`,
  `'min', options`,
  `'max', (word) => word.length, { ...options }`,
  `[['max', 'length'], ['min', 'length']], { stable: true }`,
  `[['max', 'length'], ['min', 'length']], options`,
  `[['max', 'length']], { stable: true }`,
  `[['max', 'length']], options`,
  `[['max', 'length']], undefined, options`,
  `...['max', 'length', options]`,
]

it('pastes a heap for whatever its order and options turn out to be', () => {
  for (const args of HEAPS) {
    const source = `${IMPORT}const words = ['fig', null, 'pear', 'ant', 'plum', undefined, 'yam', 'lime', 'oat', null]
      const run = (direction, by, stable, options = { stable }, rules = [[direction, by], ['max']]) => {
        const queue = heap(${args.replace('word.', 'word?.')})
        queue.pushAll(words)
        return [[...queue], words.map(() => queue.pop())]
      }
      export default [run('min', undefined, false), run('max', 'length', true), run('min', 'length', false)]`
    expect(expectBoth(source, evaluate(source)).left).toEqual([])
    expect(evaluate(source)).toHaveLength(3)
  }
})

it('pastes only the heaps that a call can need', () => {
  const kernels = (args) =>
    compile(`${IMPORT}export default heap(${args})`).code.match(/(plainHeap|column)(?=:\[)/g)
  const two = `['min', 'a'], ['min']`
  for (const args of [`'min'`, `'max', 'due', { stable: true }`, `'min', 'due', { stable }`, `[${two}]`])
    expect(kernels(args)).toEqual(['plainHeap'])
  for (const args of [`'max', { unique: true }`, `[${two}], { stable: true }`, `[${two}, ['max', 'b']]`])
    expect(kernels(args)).toEqual(['column'])
  for (const args of [`[['min', 'due']], options`, `[${two}], { stable }`, 'order'])
    expect(kernels(args)).toEqual(['plainHeap', 'column'])
})
