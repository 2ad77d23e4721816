import { describe, expect, it } from 'vitest'
import { compile, expectBoth, expectProject, IMPORT, runProject } from './harness.js'

/** In a template's body: the name of the function that is running, which says whether it is a copy. */
const WHERE = `(/_\\w+\\$\\d|\\$\\d/.test(new Error().stack.split('\\n')[1].split('(')[0]) ? 'copy' : 'plain')`

describe('in one file', () => {
  it('each call gets a copy with its known arguments written in', () => {
    const { code, sites } = expectBoth(
      `${IMPORT}const total = template((xs: number[], square: boolean, { from = 0 } = {}) => {
        let sum = from
        for (const x of xs) sum += square ? x * x : x
        return sum
      })
      export default [total([1, 2].map(Number), true), total([3].map(Number), Date.now() < 0, { from: 1 }), [[[4]]].map((args) => total(...args))]`,
      [5, 4, [4]],
    )
    expect(sites.map(({ detail }) => detail)).toEqual([
      'a copy for each call',
      'a copy; written in: square = true, from = 0',
      'a copy; written in: from = 1',
      'a copy; no argument is written in',
    ])
    expect(code).toMatch(/function total_square_true_from_0\$\d+\(/)
  })

  it('an argument is not written in where the function could see it change', () => {
    const run = (fn, args, expected) =>
      expectBoth(`${IMPORT}const f = template(${fn})\nexport default f(${args})`, expected)
    run('(n) => { n++; return n }', '1', 2)
    run('(box) => { box.n++; return box.n }', '{ n: 1 }', 2)
    run('(list) => { list.push(1); return list.length }', '[]', 1)
    run('({ box }) => { box.n++; return box.n }', '{ box: { n: 1 } }', 2)
    run('function (box) { arguments[0].n++; return [box.n, arguments.length, this] }', '{ n: 1 }, 0', [
      2,
      2,
      undefined,
    ])
    run('(a = 5, ...rest) => [a, rest]', 'undefined, 1', [5, [1]])
  })

  it('a recursion reuses its copies', () => {
    const body =
      '(node, max) => typeof node === "number" ? node : (max ? Math.max : Math.min)(...node.map((child) => SELF(child, !max)))'
    const forms = [
      `const best = template(${body.replace('SELF', 'best')})`,
      `const best = template(function again(node, max) { return (${body.replace('SELF', 'again').split('=> ').slice(1).join('=> ')}) })`,
      `function again(node, max) { return (${body.replace('SELF', 'again').split('=> ').slice(1).join('=> ')}) }\nconst best = template(again)`,
    ]
    for (const form of forms) {
      const { sites } = expectBoth(`${IMPORT}${form}\nexport default best([[3, 5], [2, 9]].slice(), true)`, 3)
      expect(sites.at(-1).detail).toBe('a copy, and 1 more for the calls inside it; written in: max = true')
    }
  })

  it('a recursion with no end is left at the limit, and reported', () => {
    const source = `${IMPORT}const count = template((n, end) => (n < end.at(0) ? count(n + 1, end) + count(n + 2, end) : 1))\nexport default count(0, [9].slice())`
    const { left } = expectBoth(source, 89, { maxInstances: 4 })
    expect(left.at(-1).detail).toBe(
      'a call inside its copy was left: another copy would exceed maxInstances (4)',
    )
    expect(compile(source).code.match(/function count/g)).toHaveLength(256)
  })

  it('a call that comes too early still throws', () => {
    expectBoth(`${IMPORT}export default f(1)\nconst f = template((n) => n)`, 'threw ReferenceError')
    expectBoth(
      `${IMPORT}const f = template(() => g()); f()\nconst g = template(() => 1)`,
      'threw ReferenceError',
    )
  })

  it('a call that is left says why', () => {
    const cases = [
      ['export default (() => { const f = template((n) => n); return f(1) })()', 'not made at the top level'],
      ['const f = template(Math.abs); export default f(1)', 'not written in the file'],
      ['const f = template((n) => ((s) => n)``); export default f(1)', 'tagged template'],
      ['const f = template((n) => n); export default f?.(1)', 'optional'],
    ]
    for (const [source, reason] of cases)
      expect(expectBoth(IMPORT + source, 1).left.at(-1).detail).toContain(reason)
  })
})

describe('across files', () => {
  const HOME = `${IMPORT}import { twice, STEP } from './math'
    export let calls: number = 0
    const BASE = 10
    export const add = template(<T extends number>(n: T, big?: boolean): [number, string] => {
      type Local = { calls: number }
      const seen = { calls } as Local
      calls += STEP
      return [big ? twice(n!) + BASE + LATE : n + seen.calls, ${WHERE}]
    })
    const LATE = 100`
  const FILES = {
    'math.ts':
      'export const STEP = 1\nexport function twice(this: unknown, n: number) { return this ? NaN : 2 * n }',
    'home.ts': HOME,
    'index.ts': `export * from './math'\nexport * from './home'\nexport { add as plus } from './home'\nexport * as all from './home'`,
    'main.js': `import { plus, calls, all } from './index'
      const BASE = 0, twice = 0
      export default [plus(1, true), all.add(1), [1].map(plus)[0], calls + BASE + twice]`,
  }
  const where = ({ result }) => result.slice(0, 3).map(([, place]) => place)
  const values = [[112, expect.any(String)], [2, expect.any(String)], [3, 'plain'], 3]

  it("a copy shares its home's state, through barrels, from TypeScript into JavaScript", async () => {
    const run = await expectProject(FILES, values)
    expect(run.left).toEqual([])
    expect(where(run)).toEqual(['copy', 'copy', 'plain'])
  })

  it('a home that has changed, or was not compiled, is called as it is', async () => {
    const changed = await expectProject(
      FILES,
      [[113, 'plain'], ...values.slice(1)],
      {},
      { 'home.ts': HOME.replace('100', '101') },
    )
    expect(where(changed)).toEqual(['plain', 'plain', 'plain'])
    const mock = `import { add as real } from './real'\nexport const calls = 0, add = Object.defineProperties((n) => [-n, 'mock'], Object.getOwnPropertyDescriptors(real))`
    const mocked = [[-1, 'mock'], [-1, 'mock'], [-1, 'mock'], 0]
    await expectProject({ ...FILES, 'real.ts': HOME }, mocked, {}, { 'home.ts': mock })
  })

  it('a constant of a third file is checked', async () => {
    const run = await expectProject(
      FILES,
      [[112, 'plain'], [6, 'plain'], [11, 'plain'], 15],
      {},
      { 'math.ts': FILES['math.ts'].replace('= 1', '= 5') },
    )
    expect(run.left).toEqual([])
  })

  it('templates call each other round an import cycle', async () => {
    const side = (name, other) => `${IMPORT}import { ${other} } from './${other}'
      export const ${name} = template((n, flag) => (n === 0 ? ['${name}', flag, ${WHERE}] : ${other}(n - 1, !flag)))`
    const files = {
      'even.js': side('even', 'odd'),
      'odd.js': side('odd', 'even'),
      'main.js': `import { even } from './even'\nexport default even(3, true)`,
    }
    expect((await expectProject(files, ['odd', false, expect.any(String)])).result[2]).toBe('copy')
  })

  it('a copy loses every kind of type syntax, and keeps the sites that reach the library by a re-export', async () => {
    const home = `import { maxBy, template } from './library'
      export const f = template(function <T>(this: void, list: T[], { by }: { by?: string } = {}, ...rest: number[]): unknown {
        interface Box { n: number }
        let late!: Box
        function g(this: Box, n?: number): number
        function g(this: Box, n?: number) { return this.n + (<number>n satisfies number) }
        const h = async <U,>(u: U): Promise<U> => u, same = h<string>
        ;(late as Box) = { n: 1 }
        try { throw new Map<string, T>() } catch (error: unknown) { return [g.call(late, 2), late?.n!.toFixed(), maxBy(list, by), rest, typeof same, ${WHERE}] }
      })`
    const files = {
      'library.js': `export * from 'static-dispatch'`,
      'home.ts': home,
      'main.js': `import { f } from './home'\nexport default f(['a', 'bc'].slice(), { by: 'length' }, 4)`,
    }
    expect((await expectProject(files, [3, '1', 'bc', [4], 'function', expect.any(String)])).result[5]).toBe(
      'copy',
    )
  })

  it('CommonJS files take part', async () => {
    const files = {
      'home.cjs': `'use strict'\nconst { template } = require('static-dispatch')\nlet n = 0\nexports.next = template((step) => [n += step, ${WHERE}])`,
      'main.cjs': `const { next } = require('./home.cjs')\nexports.default = [next(2)[0], next(3)]`,
    }
    expect((await expectProject(files, [2, [5, expect.any(String)]])).result[1][1]).toBe('copy')
  })

  it('a function that belongs to its file stays there, and says why', async () => {
    const cases = [
      ['() => typeof module + typeof __dirname && 1', '', 'asks where its file is'],
      ['() => new (class { constructor(public n = 1) {} })().n', '', 'TypeScript class'],
      ['() => Math.abs(-1)', 'const Math = 0', 'the global `Math`'],
    ]
    for (const [fn, before, reason] of cases) {
      const files = {
        'home.ts': `${IMPORT}export default template(${fn})`,
        'main.js': `import f from './home'\n${before}\nexport default f()`,
      }
      expect((await expectProject(files, 1)).left[0].detail).toContain(reason)
    }
  })
})

describe('constants of other files', () => {
  const FILES = {
    'kinds.ts': `export enum Mode { Add = 'add', Set = 'set' }
      export const KINDS = [Uint8Array, Float64Array]
      export const SIZES = { add: { n: 1 }, set: { n: 2 } } as const`,
    'library.ts': `export { template as generic } from 'static-dispatch'\nexport * from 'static-dispatch'`,
    'main.ts': `import { generic, dispatch } from './library'
      import * as kinds from './kinds'
      import { Mode, KINDS } from './kinds'
      export const make = generic({ mode: Mode, Kind: KINDS }, ({ mode }) => () => mode === Mode.Add ? 'first' : kinds.SIZES[mode].n)
      const name = dispatch().on([Mode.Add], () => 'add').otherwise(() => 'other')
      const instances = [Mode.Add, Mode.Set].map((mode) => make({ mode, Kind: Uint8Array }))
      export default [instances.map((f) => f()), name('add'), String(instances[1]).includes('first')]`,
  }

  it('are written in, and the library is seen through a re-export', async () => {
    const { result, left, sites } = await runProject(FILES)
    expect([result, left]).toEqual([[['first', 2], 'add', false], []])
    expect(sites.map(({ name }) => name)).toEqual(['template', 'dispatch', 'instance'])
  })

  it('give way to the code as written if they turn out otherwise', async () => {
    const kinds = FILES['kinds.ts']
    await expectProject(FILES, [['first', 7], 'add', true], {}, { 'kinds.ts': kinds.replace('n: 2', 'n: 7') })
    await expectProject(
      FILES,
      [['first', 2], 'other', true],
      {},
      { 'kinds.ts': kinds.replace(`'add'`, `'plus'`) },
    )
    const library = `export const generic = (_, factory) => () => () => 'first', dispatch = () => ({ on: dispatch, otherwise: () => () => 'mock' })`
    await expectProject(FILES, [['first', 'first'], 'mock', true], {}, { 'library.ts': library })
  })

  it('a module runs although its only use was in a dead branch', async () => {
    const files = {
      'log.ts': 'export const log: string[] = []',
      'effect.ts': `import { log } from './log'\nlog.push('ran')\nexport const helper = () => 1`,
      'main.ts': `${IMPORT}import { helper } from './effect'\nimport { log } from './log'
        export default [template({ on: [false] }, ({ on }) => (on ? helper() : 0))({ on: false }), log]`,
    }
    await expectProject(files, [0, ['ran']])
  })

  it('an exported function reads a constant of its own file, unless a cycle calls it first', async () => {
    const home = (other) => `${IMPORT}import './${other}'\nconst TAG = 'a'
      export function name(x) { return dispatch().on([TAG], () => 1).otherwise(() => 0)(x) }`
    const main = `import { name } from './home'\nexport default name('a')`
    const alone = await expectProject({ 'home.js': home('other'), 'other.js': '', 'main.js': main }, 1)
    expect(alone.compiled['home.js']).not.toContain('dispatch()')
    const early = `import { name } from './home'\nglobalThis.early = name('a')`
    const cyclic = await expectProject(
      { 'home.js': home('other'), 'other.js': early, 'main.js': `${main} + early` },
      1,
    )
    expect([alone.left, cyclic.left]).toEqual([[], []])
    delete globalThis.early
  })
})
