import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, createServer } from 'vite'
import { expect, it, onTestFinished, vi } from 'vitest'
import plugin from 'static-dispatch/plugin'
import { node, project } from '../support/project.js'
import { APP, RESULTS } from './app.js'
import { buildWith, exported } from './builds.js'
import { LINKED_RESULT, linkedPlaces, linkedProgram, recorder } from './programs.js'

async function serve(folder, options) {
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin.vite(options)],
    resolve: { alias: { '@': join(folder, 'src') } },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  return server
}

it('compiles an importer again when a constant or a template is edited under the dev server', async () => {
  const files = linkedProgram('ts')
  const folder = project(files)
  const { report, taken } = recorder()
  const server = await serve(folder, { strict: true, report })
  const load = () => server.ssrLoadModule('/src/linked.ts')
  const inBrowser = async () => (await server.transformRequest('/src/linked.ts')).code
  expect([(await load()).linked, taken()]).toEqual([LINKED_RESULT, linkedPlaces('ts')])
  expect(await inBrowser()).toContain('30001')

  const failure = await load()
    .then(({ failInCopy }) => failInCopy())
    .catch((error) => error)
  server.ssrFixStacktrace(failure)
  expect(failure.stack).toMatch(/from a copy\n.*scale\.ts:9:/)

  async function edit(file, text, expected) {
    await vi.waitFor(
      () => expect(server.watcher.getWatched()[join(folder, 'src/kernels')]).toContain('scale.ts'),
      60_000,
    )
    writeFileSync(join(folder, file), text)
    await vi.waitFor(async () => expect((await load()).linked).toBe(expected), 60_000)
  }
  await edit('src/factor.ts', 'export const FACTOR = 40001', '80002 by a copy')
  expect(await inBrowser()).toContain('40001')
  await edit(
    'src/kernels/scale.ts',
    files['src/kernels/scale.ts'].replace('n * factor', 'n + factor'),
    '40003 by a copy',
  )
})

it('is not silent in dev when include matches nothing', async () => {
  const server = await serve(project(APP), { strict: true, include: 'lib/**' })
  await expect(server.ssrLoadModule('/main.js')).rejects.toThrow('include (lib/**) matches no file under')
})

it("starts a relative glob from Vite's root", async () => {
  const folder = project(APP)
  await buildWith('vite', folder, { strict: true, include: 'work.js' })
  expect(exported(folder, 'results')).toEqual(RESULTS)
})

for (const isListed of [false, true]) {
  it(`compiles a worker and an inline script once, ${isListed ? 'with' : 'without'} the plugin in worker.plugins`, async () => {
    const folder = project({
      ...linkedProgram('js', './'),
      'worker.js': `import { linked } from './src/linked.js'; console.log(linked)`,
      'index.html': `<!doctype html>\n<script type="module">\nimport { maxBy } from 'static-dispatch'
        console.log(maxBy([1], (n) => n))\nnew Worker(new URL('./worker.js', import.meta.url), { type: 'module' })\n</script>`,
    })
    const { report, taken } = recorder()
    const plugins = () => [plugin.vite({ strict: true, report })]
    await build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      plugins: plugins(),
      worker: isListed ? { plugins } : {},
    })
    expect(taken()).toEqual(['index.html:4 maxBy', ...linkedPlaces()])
    const worker = readdirSync(join(folder, 'dist/assets')).find((name) => name.startsWith('worker'))
    expect(node([`dist/assets/${worker}`], folder)).toBe(LINKED_RESULT)
  })
}
