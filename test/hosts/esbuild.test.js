import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { context, transformSync } from 'esbuild'
import { expect, it, onTestFinished } from 'vitest'
import plugin from 'static-dispatch/plugin'
import { project } from '../support/project.js'
import { APP, THROWING_LINE } from './app.js'
import { buildWith, exported } from './builds.js'
import { linkedProgram, recorder } from './programs.js'

const BEST = `import { maxBy } from 'static-dispatch'\nexport const best = maxBy([1, 7], (n) => n)`

async function built(files, more, entry = 'main.js') {
  const folder = project(files)
  const { report, taken, sites } = recorder()
  const ours = plugin.esbuild({ report })
  await buildWith('esbuild', folder, null, entry, { plugins: [ours], ...more(ours) })
  return { folder, details: sites.map(({ detail }) => detail), places: taken() }
}

const replacing = (calls = []) => ({
  name: 'replacing',
  setup: (build) =>
    build.onLoad({ filter: /(main|other)\.js$/ }, ({ path }) => {
      calls.push(path)
      return path.endsWith('main.js') ? { contents: readFileSync(path, 'utf8').replace('7', '8') } : undefined
    }),
})

it('leaves a script that is loaded as text', async () => {
  const files = {
    'main.js': `import a from './a.js' with { type: 'text' }; import b from './b.demo.js'; export const texts = [a, b]`,
    'a.js': BEST,
    'b.demo.js': BEST,
  }
  const { folder, places } = await built(files, () => ({ loader: { '.demo.js': 'text' } }))
  expect([places, exported(folder, 'texts')]).toEqual([[], [BEST, BEST]])
})

it('reads each file in the language that `loader` gives it', async () => {
  const files = {
    'main.js': `${BEST}\nimport { typed } from './typed.es'; const h = (tag, _, child) => [tag, child]
      export const tree = <b>{typed + best}</b>`,
    'typed.es': `${BEST}\nexport const typed = <number>best`,
  }
  const { folder, places } = await built(files, () => ({
    loader: { '.js': 'jsx', '.es': 'ts' },
    jsxFactory: 'h',
  }))
  expect([places, exported(folder, 'tree')]).toEqual([
    ['main.js:2 maxBy', 'typed.es:2 maxBy'],
    ['b', 14],
  ])
})

it('compiles what a later plugin loads, and calls that plugin once for each file', async () => {
  const calls = []
  const files = { 'main.js': `${BEST}\nimport './other.js'`, 'other.js': '' }
  const { folder, places } = await built(files, (ours) => ({ plugins: [ours, replacing(calls)] }))
  expect([places, exported(folder, 'best'), calls.length]).toEqual([['main.js:2 maxBy'], 8, 2])
})

it('reports a file that an earlier plugin loads, and stdin', async () => {
  const earlier = await built({ 'main.js': BEST }, (ours) => ({ plugins: [replacing(), ours] }))
  expect(earlier.places).toEqual(['main.js:2 maxBy (left)'])
  const stdin = { contents: BEST }
  const piped = await built({}, () => ({ entryPoints: [], stdin, external: ['static-dispatch'] }))
  expect(piped.details).toEqual(['esbuild does not pass stdin to plugins'])
})

it("keeps an input's own source map", async () => {
  const options = { loader: 'ts', sourcefile: 'work.ts', sourcemap: 'inline' }
  const { code } = transformSync(`\n\n\n${APP['work.js']}`, options)
  const { folder } = await built({ ...APP, 'work.js': code }, () => ({}))
  expect(() => exported(folder, 'fail()')).toThrow(`work.ts:${THROWING_LINE + 3}:`)
})

it("follows tsconfig's paths and `.js` names for TypeScript, and an edit between builds", async () => {
  const folder = project({
    ...linkedProgram('ts'),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  })
  const options = { absWorkingDir: folder, entryPoints: ['src/linked.ts'], outfile: 'out/main.js' }
  const builder = await context({ ...options, bundle: true, format: 'esm', plugins: [plugin.esbuild()] })
  onTestFinished(() => builder.dispose())
  await builder.rebuild()
  expect(exported(folder, 'linked')).toBe('60002 by a copy')
  writeFileSync(join(folder, 'src/factor.ts'), 'export const FACTOR = 40001')
  await builder.rebuild()
  expect(exported(folder, 'linked')).toBe('80002 by a copy')
})
