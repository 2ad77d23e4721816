import { buildSync } from 'esbuild'
import { expect, it } from 'vitest'
import { ROOT } from '../support/project.js'
import { compile, evaluate, expectBoth, expectProject } from './harness.js'

const IMPORT = `import { _, arrayOf, instanceOf, is, match, template, when } from 'static-dispatch'\n`

/** Checks that every match in the source is compiled, and that it gives `expected` either way. */
const expectCompiled = (source, expected) => expectBoth(IMPORT + source, expected, { strict: true })

it('pastes handlers into conditions, and leaves no matcher in the bundle', () => {
  const { code, sites } = expectCompiled(
    `const run = (event: any, prefix: string) => match(event).returns<string>()
      .on({ type: 'key' }, (e) => prefix + e.key)
      .on(['say', ...arrayOf(is.string)], ([, word]) => word)
      .exhaustive()
    export default [run({ type: 'key', key: 'a' }, '>'), run(['say', 'hi'], '')]`,
    ['>a', 'hi'],
  )
  expect(sites).toMatchObject([{ name: 'match', detail: 'conditions for 2 rows' }])
  expect(code.match(/=>/g)).toHaveLength(1)
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, loader: 'ts', resolveDir: ROOT },
      bundle: true,
      format: 'esm',
      write: false,
      tsconfigRaw: {},
    }).outputFiles[0].text
  expect(bundle(`${IMPORT}export default match`)).toContain('static-dispatch.pattern')
  expect(bundle(code)).not.toContain('static-dispatch.pattern')
})

it('works in any position', () => {
  const twice = (value) => `match(${value}).on({ n: is.number }, ({ n }) => 2 * n).otherwise(() => 0)`
  const one = twice('{ n: 1 }')
  const programs = [
    `export default ${one}`,
    `export default ((a = ${one}) => a)()`,
    `export default (({ a = ${one} }) => a)({})`,
    `class A { n = 1; a = ${twice('this')} }; export default new A().a`,
    `class A { static n = 1; static a; static { A.a = ${twice('this')} } }; export default A.a`,
    `class A { [${one}]() {} }; export default +Object.getOwnPropertyNames(A.prototype)[0]`,
    `function f() { return ${twice('arguments[0]')} }; export default f({ n: 1 })`,
    `function f() { return match(1).on(1, () => this.n + arguments[0]).exhaustive() }; export default f.call({ n: 1 }, 1)`,
    `function* g() { return ${twice('yield')} }; const i = g(); i.next(); export default i.next({ n: 1 }).value`,
    `function* g() { return match(1).on(1, yield).exhaustive() }; const i = g(); i.next(); export default i.next(() => 2).value`,
    `function f() { let n = 0; while (${twice('{ n: 2 - n }')}) n++; return n }; export default f()`,
    `function f(n) { if (n) return ${one}; else return 0 }; export default f(1)`,
    `function f() { let n = 0\nmatch(1).on(1, () => n += 2).exhaustive()\n;[0].at(0)\nreturn n }; export default f()`,
    `const f = (n) => match(n).on(0, () => 0).otherwise((m) => f(m - 1) + m - n + 1); export default f(2)`,
    `export default match(${one}).on(2, (a) => ${twice('{ n: a / 2 }')}).exhaustive()`,
    `export default match(1).otherwise(() => function () { return this ?? 2 })()`,
    `export default new (match(1).otherwise(() => Array))(2).length`,
    `const f = (Array) => match(Array).on([arrayOf([when((n) => n)])], () => 2).exhaustive(); export default f([[[1]]])`,
    `const f = () => match(() => {}).otherwise((fn) => fn.name || 2); export default f()`,
    `const make = template({ x: [1, 2] }, ({ x }) => (n) => match(n).on(x, () => x).exhaustive()); export default make({ x: 2 })(2)`,
  ]
  for (const program of programs) expectCompiled(program, 2)
})

it('keeps the values of calls that await at the same time apart', async () => {
  const source = `${IMPORT}const f = async (a, b) => match(await a, await b).on([1], async (x, y) => x + await y).otherwise((x, y) => x - y)
    export default Promise.all([f(1, 2), f(5, 3)])`
  expect(await evaluate(compile(source, { strict: true }).code)).toEqual([3, 2])
})

it('compiles a value that is awaited at the top level', () => {
  const { code } = compile(`${IMPORT}export default match(await 1).on(1, () => 2).exhaustive()`, {
    strict: true,
  })
  expect(buildSync({ stdin: { contents: code }, format: 'esm', write: false }).errors).toEqual([])
})

it('gives each closure that a handler makes its own value', () => {
  expectCompiled(
    `function f() { const made = []; for (let i = 0; made.push(match(i).otherwise((n) => () => n)) < 3; i++); return made }
    export default f().map((get) => get())`,
    [0, 1, 2],
  )
})

it('makes a test that rows share only once', () => {
  const source = `${IMPORT}const log = []
    const watched = (value) => new Proxy(value, { get: (target, key) => (log.push(key), target[key]) })
    const run = (user, command) => match(watched(user), watched(command))
      .on([{ role: 'admin' }, ['move', _]], () => 1)
      .on([{ role: 'admin' }, ['stop']], () => 2)
      .on([{ role: 'guest' }, ['move', _]], () => 3)
      .on([_, ['say', _, _]], () => 4)
      .otherwise(() => 0)
    const traced = (role, ...command) => [run({ role }, command), ...log.splice(0)].join(' ')
    export default [traced('guest', 'move', 1), traced('guest', 'stop'), traced('guest', 'say', 1, 2)]`
  const { code } = compile(source, { strict: true })
  expect(evaluate(code)).toEqual(['3 length 0 role', '0 length role', '4 length 0'])
  expect(code.match(/isArray/g)).toHaveLength(1)
})

it('keeps the order of rows that overlap, or that a guard changes the value between', () => {
  expectCompiled(
    `const run = (value) => match(value)
      .on([1, 'a'], () => 1).on([1, ...arrayOf(is.string)], () => 2).on([1, _], () => 3).otherwise(() => 0)
    const changed = match({ tag: 'a' })
      .on({ tag: 'a' }, (value) => void (value.tag = 'b'), () => 1).on({ tag: 'b' }, () => 2).on({ tag: 'a' }, () => 3)
      .exhaustive()
    export default [run([1, 'a']), run([1, 'b']), run([1, 2]), run('1a'), changed]`,
    [1, 2, 3, 0, 2],
  )
})

it('gives a tagged template in the fallback one strings object, however the rows miss', () => {
  expectCompiled(
    `const strings = (given) => given
    const run = (value) => match(value).on([1, 1], () => 1).on([2], () => 2).otherwise(() => strings\`\`)
    export default new Set([run(0), run([]), run([1, 2])]).size`,
    1,
  )
})

it('writes imported constants into patterns, and runs the rows as written if they have changed', async () => {
  const tags = (key) => `export const KEY = '${key}'
    export enum Button { Left, Right }
    export const COMMANDS = { stop: 'stop' } as const`
  const files = {
    'tags.ts': tags('key'),
    'main.ts': `${IMPORT}import { Button, KEY } from './tags'
      import * as tags from './tags'
      const run = (event) => match(event)
        .on({ type: KEY }, () => 1).on({ button: Button.Right }, () => 2).on([tags.COMMANDS.stop], () => 3)
        .otherwise(() => 0)
      export default [{ type: 'key' }, { type: 'press' }, { button: 1 }, { button: 0 }, ['stop']].map(run)`,
  }
  const { compiled, sites } = await expectProject(files, [1, 0, 2, 0, 3], { strict: true })
  expect(sites).toMatchObject([{ name: 'match', compiled: true }])
  expect(compiled['main.ts']).toMatch(/==="key"[^]*===1[^]*==="stop"/)
  await expectProject(files, [0, 1, 2, 0, 3], { strict: true }, { 'tags.ts': tags('press') })
})

it('says why a match is left to the run time', () => {
  const cases = [
    ['let one = 1; export default match(1).on(one, () => 1).exhaustive()', 'the pattern `one` is not known'],
    ['const base = match(1).on(1, () => 1); export default base.exhaustive()', 'not one chain'],
    [
      `export default match({ k: 'a' }).cases('k', { ...{ a: () => 1 } }).exhaustive()`,
      'plain object literal',
    ],
    ['export default match(...[1]).on(1, () => 1).exhaustive()', 'given a spread'],
    [
      'export default match(1).on(1, () => 1).on([...arrayOf(1), ...arrayOf(2)], () => 2).exhaustive()',
      'at most one rest',
    ],
    [
      `export default match({ k: 1 }).cases('k', { ${Array.from({ length: 501 }, (_, i) => `${i}: () => ${i}`)} }).exhaustive()`,
      'more than 500 rows',
    ],
  ]
  for (const [source, reason] of cases)
    expect(expectBoth(IMPORT + source, 1).left[0].detail).toContain(reason)
  expect(compile(`${IMPORT}match(1).otherwise(await f())`).left[0].detail).toContain(
    'awaited outside any function',
  )
})

it('turns select into conditions, with its effects, names and error', () => {
  const source = `import { select } from 'static-dispatch'
    const log = []
    const pure = (key, n) => select(key, { a: n, 1: 'one', true: () => {}, method() {} })
    const effects = (key, n) => select((log.push('key'), key), { a: n, b: log.push(n++), n })
    const message = (key) => { try { pure(key) } catch (error) { return error.message } }
    export default [pure('a', 5), pure(1), pure('1'), pure(true).name, pure('method').name, effects('a', 7), effects('n', 8), log.join(), message(1n)]`
  const error = 'No match for (1n); the cases are ["1", "a", "true", "method"]'
  const { code } = expectBoth(source, [5, 'one', 'one', 'true', 'method', 7, 9, 'key,7,key,8', error], {
    strict: true,
  })
  expect(code.match(/==="a"/g)).toHaveLength(2)
})
