/** Runs generated projects as real ES modules, with and without the plugin. */
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { transform as strip } from 'esbuild'
import { rolldown } from 'rolldown'
import { expect } from 'vitest'
import plugin from 'static-dispatch/plugin'
import { node, project } from '../support/project.js'

const MANIFEST = JSON.stringify({ type: 'module', dependencies: { 'static-dispatch': '*' } })

/** The files of all projects, each project in a folder that has its index for a name. */
const together = (projects) =>
  Object.fromEntries(
    projects.flatMap((files, i) => Object.entries(files).map(([name, code]) => [`${i}/${name}`, code])),
  )

/** What the plugin makes of each file in one real build, and its report. */
export async function compileAll(projects, options) {
  const files = together(projects)
  const folder = project({ ...files, 'package.json': MANIFEST })
  const [outputs, sites] = [projects.map((each) => ({ ...each })), []]
  function transform(code, id) {
    const [, index, name] = /^(\d+)[\\/](.*)/.exec(relative(folder, id)) ?? []
    if (!name) return null
    outputs[index][name] = code
    return ''
  }
  const bundle = await rolldown({
    input: Object.keys(files).map((name) => join(folder, name)),
    external: ['static-dispatch'],
    logLevel: 'silent',
    plugins: [
      plugin.rolldown({ report: (site) => sites.push(site), ...options }),
      { name: 'keep', transform },
    ],
  })
  await bundle.generate()
  await bundle.close()
  return { outputs, sites }
}

const RUNNER = `import { inspect } from 'node:util'
const show = (value) => inspect(value, { depth: 6, breakLength: Infinity, maxArrayLength: null })
const traces = []
for (let i = 0; i < process.argv[2]; i++) {
  traces.push(await import('./' + i + '/main.js').then((main) => main.default.map(show), (error) => ['FAILED ' + error]))
}
(await import('node:fs')).writeFileSync('traces.json', JSON.stringify(traces))`

async function withoutTypes([name, code]) {
  if (!name.endsWith('.ts')) return [name, code]
  return [name.replace(/ts$/, 'js'), (await strip(code, { loader: 'ts', sourcefile: name })).code]
}

/** The list that each project's `main` exports, as text. */
export async function runAll(projects) {
  const scripts = await Promise.all(Object.entries(together(projects)).map(withoutTypes))
  const folder = project({ ...Object.fromEntries(scripts), 'run.js': RUNNER })
  node(['run.js', String(projects.length)], folder)
  return JSON.parse(readFileSync(join(folder, 'traces.json'), 'utf8'))
}

const listing = (files) =>
  Object.entries(files)
    .map(([name, code]) => `// ${name}\n${code}`)
    .join('\n\n')

/** Checks that each compiled project does what its plain one does. */
export async function expectSame(plain, compiled) {
  const traces = await runAll([...plain, ...compiled])
  for (const [seed, files] of plain.entries()) {
    const message = `seed ${seed}\n${listing(files)}`
    expect(traces[seed][0], message).not.toMatch(/^FAILED/)
    expect(traces[plain.length + seed], message).toEqual(traces[seed])
  }
}
