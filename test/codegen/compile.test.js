import { buildSync } from 'esbuild'
import { afterEach, expect, it, vi } from 'vitest'
import { comparator, dispatch, extremum, fuse, heap, maxBy, oneOf, when } from 'static-dispatch/codegen'
import { node, project } from '../support/project.js'

/** Records the text that is compiled from now on. While `refuse()` is true, compiling throws. */
function watch(refuse = () => false) {
  const texts = []
  const construct = (Original, args) => {
    texts.push(args.join())
    if (refuse()) throw new EvalError('refused')
    return new Original(...args)
  }
  vi.stubGlobal('Function', new Proxy(Function, { construct }))
  return texts
}
afterEach(() => vi.unstubAllGlobals())

const items = (length, name) => Array.from({ length }, (_, i) => ({ [name]: i }))

it('copies a kernel from 128 items on, and only once for an arrow written in a loop', () => {
  const texts = watch()
  const find = (length) => maxBy(items(length, 'a'), (item) => item.a)
  expect([find(127), texts.length]).toEqual([{ a: 126 }, 0])
  expect([find(128), find(128), find(500), texts.length]).toEqual([{ a: 127 }, { a: 127 }, { a: 499 }, 1])
})

it('gives one arrow text a copy for each layout of its items, up to 16', () => {
  const texts = watch()
  const find = (pad) => maxBy(Array(128).fill({ [pad]: 0, same: 1 }), (item) => item.same).same
  expect([find('a'), find('b'), find('a'), texts.length]).toEqual([1, 1, 1, 2])
  for (let i = 0; i < 30; i++) find(`pad${i}`)
  expect(texts).toHaveLength(16)
})

it('searches items that will not list their fields', () => {
  const secret = new Proxy({ n: 1 }, { ownKeys: () => JSON.parse('{') })
  expect(maxBy(Array(128).fill(secret), (item) => item.n) === secret).toBe(true)
})

it('adds up the short lists of an order that is made again and again', () => {
  const texts = watch()
  for (let i = 0; i < 100; i++) expect(extremum('max', 'short')(items(8, 'short'))).toEqual({ short: 7 })
  expect(texts).toHaveLength(1)
})

it('gives like functions copies with distinct text, up to 16', () => {
  const texts = watch()
  for (let i = 0; i < 20; i++) expect(extremum('max', 'b')(items(200, 'b'))).toEqual({ b: 199 })
  expect([texts.length, new Set(texts).size]).toEqual([16, 16])
})

it("never compiles a user's string or function", () => {
  const texts = watch()
  const SECRET = (item) => item.SECRET
  extremum('max', 'SECRET')(items(200, 'SECRET'))
  maxBy(items(200, 'SECRET'), SECRET)
  heap('min', 'SECRET')
  comparator('min', SECRET)
  fuse([SECRET])
  dispatch()
    .on([{ SECRET: oneOf('SECRET', when(SECRET)) }], SECRET)
    .cases('SECRET', { SECRET })
    .exhaustive()
  expect(texts).toHaveLength(6)
  expect(texts.join()).not.toContain('SECRET')
})

it('prints a table as a switch, up to a size', () => {
  const texts = watch()
  const tableOf = (count) =>
    Array.from({ length: count })
      .reduce((builder, _, i) => builder.on([i], () => i), dispatch())
      .exhaustive()
  expect([tableOf(1998)(1997), tableOf(1999)(1998)]).toEqual([1997, 1998])
  expect(texts).toEqual([expect.stringContaining('switch(')])
})

it('falls back each time a compile is refused, and tries again later', () => {
  let refusing = false
  const texts = watch(() => refusing)
  for (const [round, refuse] of [false, true, true, false].entries()) {
    refusing = refuse
    const name = `round${round}`
    expect(extremum('min', name)(items(200, name))).toEqual({ [name]: 0 })
    expect(
      dispatch()
        .on([1], () => 'one')
        .exhaustive()(1),
    ).toBe('one')
    expect(fuse([Math.abs])(-1)).toEqual([1])
    expect(texts).toHaveLength(3 * (round + 1))
  }
})

it("makes working copies after a consumer's bundler has renamed and wrapped everything", () => {
  const folder = project({
    'main.js': `import { heap, top } from 'static-dispatch/codegen'
      const queue = heap('min')
      queue.pushAll([2, 1])
      console.log([queue.pop(), top('max')(Array.from({ length: 500 }, (_, i) => i), 1), queue.constructor !== heap('max').constructor].join())`,
  })
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outfile: 'out.js',
    bundle: true,
    minify: true,
    keepNames: true,
    target: 'es2017',
  })
  expect(node(['out.js'], folder)).toBe('1,499,true')
})
