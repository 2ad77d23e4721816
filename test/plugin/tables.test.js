import { expect, it } from 'vitest'
import { expectBoth, IMPORT } from './harness.js'

it('prints a static table as a switch, with no call of dispatch left', () => {
  const source = `${IMPORT}enum Op { Add, Mul = 5, Neg }
    const TAG = 'b'
    const table = dispatch<[Op]>().on([Op.Add], () => 0).on([Op.Neg], () => 1).cases('tag', { a: () => 2, [TAG]() { return 3 } }).otherwise(() => 4)
    export default [0, 6, { tag: 'a' }, { tag: 'b' }, 5].map((value) => table(value))`
  const { code, sites } = expectBoth(source, [0, 1, 2, 3, 4])
  expect(sites[0].detail).toBe('a switch over 4 rows')
  expect(code).toContain('switch(')
  expect(code).not.toContain('dispatch<')
})

it('evaluates and checks operands in their order', () => {
  const source = (bad) => `${IMPORT}const log = []
    const f = (name) => (log.push(name), name === '${bad}' ? 5 : () => true)
    try { dispatch().on([when(f('a'))], f('b')).cases('k', { x: f('c'), y: f('d') }).exhaustive(f('e')) } catch (error) { log.push(error.message) }
    export default log.join()`
  expectBoth(source(''), 'a,b,c,d,e')
  expectBoth(source('a'), 'a,A predicate must be a function; got 5')
  expectBoth(source('b'), 'a,b,A handler must be a function; got 5')
  expectBoth(source('c'), 'a,b,c,d,A handler must be a function; got 5')
})

it('looks up the cases of an object that is not written out', () => {
  const source = `${IMPORT}class Sum { leaf(node) { return node.n } pair(node) { return sum(node.a) + sum(node.b) } }
    const sum = dispatch().on([{ n: 0 }], () => 100).cases('t', new Sum()).otherwise(() => 1000)
    const leaf = (n) => ({ t: 'leaf', n })
    export default sum({ t: 'pair', a: { t: 'pair', a: leaf(0), b: null }, b: leaf(2) })`
  expectBoth(source, 1102, { strict: true })
})

it('makes a table per copy of a template', () => {
  const source = `${IMPORT}export const make = template({ x: [1, 2] }, ({ x }) => dispatch().on([x], () => 'hit').otherwise(() => 'miss'))
    export default [make({ x: 1 })(1), make({ x: 2 })(1)]`
  expect(expectBoth(source, ['hit', 'miss']).left).toEqual([])
})

it('says why a table is left to the run time', () => {
  const cases = [
    [
      'let one = 1; export default dispatch().on([one], () => 1).exhaustive()(1)',
      'the pattern `one` is not known',
    ],
    ['const base = dispatch().on([1], () => 1); export default base.exhaustive()(1)', 'not one chain'],
    [
      `let key = 'k'; export default dispatch().cases(key, { a: () => 1 }).exhaustive()({ k: 'a' })`,
      'a literal name',
    ],
    [
      `export default dispatch().cases('k', { ${Array.from({ length: 2500 }, (_, i) => `t${i}: () => ${i}`)} }).exhaustive()({ k: 't1' })`,
      'too large',
    ],
  ]
  for (const [source, reason] of cases)
    expect(expectBoth(IMPORT + source, 1).left[0].detail).toContain(reason)
  expect(
    expectBoth(`${IMPORT}dispatch().on([oneOf()], () => 1).exhaustive()`, 'threw TypeError').left[0].detail,
  ).toContain('will be refused')
})
