import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { BUDGETS, gzippedSize } from '../../bench/costs/bundle-size.js'
import { buildWith, BUNDLERS } from '../hosts/builds.js'
import { node, project } from '../support/project.js'

const HEAVY = ['table', 'template', 'order', 'instance', 'branch', 'choice']

const FILES = {
  'heavy.js': HEAVY.map((name) => `export function ${name}(x) { return x + 'heavy ${name}' }`).join('\n'),
  'made.js': `import { dispatch, extremum, oneOf, template } from 'static-dispatch'
    import * as heavy from './heavy.js'
    import { order, table } from './heavy.js'
    export const unusedTable = PURE dispatch().on([oneOf(1, 2)], table).on([3], table).on([4], table).cases('kind', { a: (x) => heavy.table(x) }).exhaustive()
    export const unusedTemplate = PURE template({ on: [false, true] }, () => () => heavy.template())
    export const unusedOrder = PURE extremum('max', order)
    export const used = 'light'`,
  'instances.js': `import { select, template } from 'static-dispatch'
    import { branch, choice, instance } from './heavy.js'
    const make = template({ mode: ['light', 'instance', 'choice'] }, ({ mode }) => {
      const step = select(mode, { light: String, instance, choice })
      return (x) => (mode === 'light' ? step(x) : branch(step(x)))
    })
    export const used = make({ mode: 'light' })
    export const unused = make({ mode: 'instance' })`,
}

/** What is left of the heavy imports, and of the library, when `names` are imported from `file`. */
async function bundled(bundler, { file, names = 'used', plugin = null, annotation = '' }) {
  const source = FILES[file].replaceAll('PURE', annotation)
  const folder = project({ ...FILES, [file]: source, 'main.js': `export { ${names} } from './${file}'` })
  await buildWith(bundler, folder, plugin)
  const code = readFileSync(join(folder, 'out/main.js'), 'utf8')
  return { heavy: HEAVY.filter((name) => code.includes(`heavy ${name}`)), library: code.includes('; got ') }
}

for (const [bundler, name] of [
  ['esbuild', 'esbuild'],
  ['rollup', 'Rollup'],
]) {
  describe(name, () => {
    for (const [program, [source, limit]] of Object.entries(BUDGETS)) {
      it(`bundles ${program} in at most ${limit} bytes`, async () => {
        expect(await gzippedSize(name, source)).toBeLessThanOrEqual(limit)
      })
    }

    it('drops an unused table, template and order function, with the plugin or an annotation', async () => {
      expect(await bundled(bundler, { file: 'made.js', plugin: {} })).toEqual({ heavy: [], library: false })
      expect(await bundled(bundler, { file: 'made.js', annotation: '/* @__PURE__ */' })).toEqual({
        heavy: [],
        library: false,
      })
    })

    it('keeps those that are used', async () => {
      const names = 'unusedTable, unusedTemplate, unusedOrder'
      expect((await bundled(bundler, { file: 'made.js', names, plugin: {} })).heavy).toEqual([
        'table',
        'template',
        'order',
      ])
    })

    it('drops unused choices, instances and branches, with the plugin', async () => {
      expect((await bundled(bundler, { file: 'instances.js', plugin: {} })).heavy).toEqual([])
      expect((await bundled(bundler, { file: 'instances.js', names: 'unused', plugin: {} })).heavy).toEqual([
        'instance',
        'branch',
      ])
    })
  })
}

it("Rollup drops them on the library's own annotations", async () => {
  expect(await bundled('rollup', { file: 'made.js' })).toEqual({ heavy: [], library: false })
})

it('an unused instance whose factory has an effect still runs', async () => {
  const folder = project({
    'main.js': `import { template } from 'static-dispatch'
      const make = template({ n: [1, 2] }, ({ n }) => { console.log('effect', n); return () => n })
      const unused = make({ n: 1 })`,
  })
  await buildWith('esbuild', folder, {})
  expect(readFileSync(join(folder, 'out/main.js'), 'utf8')).toContain('console.log("effect",1)')
})

it('a call of a function that was just made still runs, although its result is unused', async () => {
  const source = `import { dispatch, extremum, fuse, maxBy, template } from 'static-dispatch'
    const say = (word) => (console.log(word), 1)
    dispatch().on([1], () => say('table')).exhaustive()(1)
    const a = dispatch().otherwise(() => say('otherwise'))(1)
    const b = extremum('max', say)(['extremum'])
    const c = maxBy(['maxBy'], say)
    const d = fuse([say])('fuse')
    const e = template({ n: [1] }, () => say)({ n: 1 })('template')`
  for (const bundler of BUNDLERS) {
    const folder = project({ 'main.js': source })
    await buildWith(bundler, folder, { strict: true })
    expect(node(['out/main.js'], folder).split('\n'), bundler).toEqual([
      'table',
      'otherwise',
      'extremum',
      'maxBy',
      'fuse',
      'template',
    ])
  }
})
