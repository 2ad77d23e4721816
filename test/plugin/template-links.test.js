/** Runs on Node's own modules, since a bundler may turn `const` into `var` and hide a read that comes too early. */
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { project } from '../support/project.js'
import { expectProject, runProject } from './harness.js'

const LIBRARY = `import { template } from 'static-dispatch'\n`

function runModules(files) {
  const folder = project({
    ...files,
    'print.mjs': `console.log(JSON.stringify((await import('./main.mjs')).default))`,
  })
  return JSON.parse(execFileSync(process.execPath, [join(folder, 'print.mjs')], { encoding: 'utf8' }))
}

/** Checks the project as written and compiled, bundled and not. */
async function expectEverywhere(files, expected) {
  const run = await expectProject(files, expected)
  expect(run.left).toEqual([])
  expect(runModules(files)).toEqual(expected)
  expect(runModules(run.compiled), Object.values(run.compiled).join('\n---\n')).toEqual(expected)
  return run
}

const HOME = `${LIBRARY}export const scale = template((n, twice) => (twice ? 2 * n : n))
  export const step = template({ up: [false, true] }, ({ up }) => (n) => (up ? n + 1 : n - 1))`
const BODY = '{ const f = step({ up }); return [scale(3, true), step({ up })(3), f(5)] }'

describe('a function that an import cycle calls before its file has started', () => {
  it.each([
    `export function run(up) ${BODY}`,
    `function run(up) ${BODY}\nexport { run }`,
    `function inner(up) ${BODY}\nexport function run(up) { return [up].map((each) => inner(each))[0] }`,
  ])('still works: %s', async (declaration) => {
    const files = {
      'home.mjs': HOME,
      'user.mjs': `import { scale, step } from './home.mjs'\nimport './early.mjs'\n${declaration}`,
      'early.mjs': `import { run } from './user.mjs'\nexport const early = [run(true), run(false)]`,
      'main.mjs': `import { run } from './user.mjs'\nimport { early } from './early.mjs'
        export default [...early, run(true), run(false)]`,
    }
    const both = [
      [6, 4, 6],
      [6, 2, 4],
    ]
    await expectEverywhere(files, [...both, ...both])
  })

  it('calls the copy once the file has started', async () => {
    const files = {
      'home.mjs': `${LIBRARY}export const where = template(() => new Error().stack.includes('_copy'))`,
      'user.mjs': `import { where } from './home.mjs'\nimport './early.mjs'\nexport function run() { return where() }`,
      'early.mjs': `import { run } from './user.mjs'\nexport const early = run()`,
      'main.mjs': `import { run } from './user.mjs'\nimport { early } from './early.mjs'\nexport default [early, run(), run()]`,
    }
    expect(runModules((await runProject(files)).compiled)).toEqual([false, true, true])
  })
})

describe('an instance', () => {
  const lookups = async (code) => {
    const files = { 'home.mjs': HOME, 'main.mjs': `import { step } from './home.mjs'\n${code}` }
    return (await runProject(files)).compiled['main.mjs']
  }

  it('is kept in a constant, unless the code may run early', async () => {
    const call = 'step({ up })(1)'
    expect(await lookups(`export const run = (up) => ${call}`)).toContain('const instance')
    expect(await lookups(`function run(up) { return ${call} }\nrun(true)`)).toContain('const instance')
    expect(await lookups(`export function run(up) { return ${call} }`)).not.toContain('const instance')
    expect(await lookups(`vi.mock('./other', (up) => ${call})`)).not.toContain('const instance')
  })

  it('is called without a receiver, may be nullish, and is never kept for a mock', async () => {
    const main = `import { t } from './home.mjs'
      const call = (n) => { const f = t({ n }); return [f(), t({ n })()] }
      const get = (n) => t({ n }) ?? 'none'
      export default [[1, 2, 1, 2].flatMap(call), [0, 0].map(get)]`
    const files = {
      'home.mjs': `${LIBRARY}export const t = template({ n: [1, 0, 2] }, ({ n }) => n ? function () { return this ? -1 : n } : null)`,
      'main.mjs': main,
    }
    await expectEverywhere(files, [
      [1, 1, 2, 2, 1, 1, 2, 2],
      ['none', 'none'],
    ])
    const mock =
      'let calls = 0\nexport const t = ({ n }) => { const mine = ++calls; return n ? () => mine : mine }'
    const counted = [
      [1, 2, 3, 4, 5, 6, 7, 8],
      [9, 10],
    ]
    await expectProject(files, counted, {}, { 'home.mjs': mock })
  })
})

describe('a recursion in another file', () => {
  const body = (self) => `(n, flag) { return n === 0 ? [flag, LIMIT] : ${self}(n - 1, !flag) }`
  const filesWith = (home) => ({
    'limit.mjs': 'export const LIMIT = 1',
    'home.mjs': `${LIBRARY}import { LIMIT } from './limit.mjs'\n${home}`,
    'main.mjs': `import { walk } from './home.mjs'\nexport default walk(Number('3'), true)`,
  })

  it.each([
    `export const walk = template(function ${body('walk')})`,
    `export const walk = template(function again${body('again')})`,
    `function again${body('again')}\nexport const walk = template(again)`,
  ])('is linked once: %s', async (home) => {
    const { compiled, sites } = await expectEverywhere(filesWith(home), [false, 1])
    expect(compiled['main.mjs'].match(/function \S+_link/g)).toHaveLength(1)
    expect(sites.find(({ file }) => file === 'main.mjs').detail).toContain('and 1 more for the calls')
    await expectProject(filesWith(home), [false, 2], {}, { 'limit.mjs': 'export const LIMIT = 2' })
  })

  it('may also pass through a second template', async () => {
    const home = `const other = template((n, flag) => walk(n, flag))
      export const walk = template((n, flag) => n === 0 ? [flag, LIMIT] : n % 2 ? walk(n - 1, !flag) : other(n - 1, flag))`
    await expectEverywhere(filesWith(home), [true, 1])
  })

  it('follows a name that is assigned again', async () => {
    const home = `function again${body('again')}\nexport const walk = template(function ${body('again')})\nagain = () => 'other'`
    await expectEverywhere(filesWith(home), 'other')
  })
})
