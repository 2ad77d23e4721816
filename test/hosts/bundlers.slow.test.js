import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { openPage } from '../../bench/engines/browser.js'
import plugin from 'static-dispatch/plugin'
import { canRun } from '../support/engines.js'
import { project } from '../support/project.js'
import { APP, RESULTS, SITES, THROWING_LINE } from './app.js'
import { buildWith, BUNDLERS, exported } from './builds.js'
import { LINKED_RESULT, LINKED_THROW, linkedPlaces, linkedProgram, recorder } from './programs.js'

for (const bundler of BUNDLERS) {
  describe(bundler, () => {
    it('builds a program that gives right results and maps back to its source', async () => {
      const folder = project(APP)
      const sites = []
      await buildWith(bundler, folder, { strict: true, report: (site) => sites.push(site) })
      expect(sites).toHaveLength(SITES)
      expect(exported(folder, 'results')).toEqual(RESULTS)
      expect(() => exported(folder, 'fail()')).toThrow(
        new RegExp(`from the second copy\\n.*work\\.js:${THROWING_LINE}:`),
      )
    })

    it('copies a function template through an alias and a barrel, and maps the copy to its home', async () => {
      const folder = project(linkedProgram())
      const { report, taken } = recorder()
      await buildWith(bundler, folder, { strict: true, report }, 'src/linked.js')
      expect([taken(), exported(folder, 'linked')]).toEqual([linkedPlaces(), LINKED_RESULT])
      expect(() => exported(folder, 'failInCopy()')).toThrow(LINKED_THROW)
    })

    it('fails a strict build in which include matches nothing', async () => {
      await expect(buildWith(bundler, project(APP), { strict: true, include: 'lib/**' })).rejects.toThrow(
        'include (lib/**) matches no file of the build',
      )
    })

    it('fails a strict build, and leaves a syntax error to the bundler', async () => {
      const left = project({
        'main.js': `import { fuse } from 'static-dispatch'\nexport default fuse(globalThis.list)`,
      })
      await expect(buildWith(bundler, left, { strict: true })).rejects.toThrow(
        'main.js:2:16 fuse: left to the run time',
      )
      const broken = project({ 'main.js': `import { fuse } from 'static-dispatch'\nexport default fuse(` })
      await expect(buildWith(bundler, broken, {})).rejects.toThrow(/unexpected|expected/i)
    })

    it('heeds include and exclude', async () => {
      for (const [options, copied] of [
        [{ exclude: '**/work.js' }, false],
        [{ include: /main\.js$/ }, false],
        [{ include: ['**/work.js'] }, true],
      ]) {
        const folder = project(APP)
        await buildWith(bundler, folder, options)
        expect(exported(folder, 'results')).toEqual({ ...RESULTS, copied })
      }
    })
  })
}

for (const bundler of ['vite', 'rolldown', 'esbuild']) {
  it(`${bundler} compiles TypeScript after the plugin`, async () => {
    const folder = project({
      'main.ts': APP['work.js']
        .replace('(n) =>', '(n: number): number =>')
        .replace('dispatch()', 'dispatch<[object, number]>()'),
    })
    await buildWith(bundler, folder, { strict: true }, 'main.ts')
    expect(exported(folder, 'results')).toEqual(RESULTS)
  })
}

for (const bundler of BUNDLERS.filter((name) => name !== 'rollup')) {
  it(`${bundler} builds compiled CommonJS`, async () => {
    const folder = project({
      'main.js': `export { default as best } from './best.cjs'`,
      'best.cjs': `const { maxBy } = require('static-dispatch')\nmodule.exports = maxBy([1, 7], (n) => n)`,
    })
    const { report, taken } = recorder()
    await buildWith(bundler, folder, { report })
    expect([taken(), exported(folder, 'best')]).toEqual([['best.cjs:2 maxBy'], 7])
  })
}

for (const bundler of ['esbuild', 'webpack', 'rspack']) {
  it(`${bundler} passes binary files through untouched, even if they are included`, async () => {
    const mention = Buffer.from(`\xff\xfe import { maxBy } from 'static-dispatch'`, 'latin1')
    const files = {
      'a.png': Buffer.concat([PNG.sync.write(new PNG({ width: 2, height: 2 })), mention]),
      'a.wasm': Buffer.concat([Buffer.from([0, 97, 115, 109, 1, 0, 0, 0]), mention]),
    }
    const folder = project({
      ...files,
      'main.js': `import png from './a.png'; import wasm from './a.wasm'; export const urls = [png, wasm]`,
    })
    await buildWith(bundler, folder, { include: '**/*' })
    const contents = await Promise.all(
      exported(folder, 'urls').map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())),
    )
    expect(contents).toEqual(Object.values(files))
  })
}

it('prints a line for each site with report: true', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await buildWith('rollup', project(APP), { report: true })
  expect(log.mock.calls).toHaveLength(SITES)
  expect(log.mock.calls[0][0]).toMatch(/^\[static-dispatch\] .*work\.js:3:22 template: 2 copies/)
  log.mockRestore()
})

it.runIf(canRun('chromium'))("runs in Chromium under script-src 'self' with no violation", async () => {
  const page = `const violations = []
    addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI))
    const { results } = await import('./main.js')
    // Violations are reported in order, so this one shows that the policy is on and that none came before.
    document.head.append(Object.assign(document.createElement('script'), { textContent: '1' }))
    addEventListener('securitypolicyviolation', (event) => {
      if (event.blockedURI === 'inline') fetch('/message', { method: 'POST', body: JSON.stringify({ results, violations }) })
    })`
  const folder = project({ ...APP, 'page.js': page })
  writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="/page.js"></script>')
  const { build } = await import('vite')
  await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin.vite({ strict: true })],
  })
  expect(readFileSync(join(folder, 'dist/index.html'), 'utf8')).toContain('/assets/')
  const { receive, close } = await openPage('chromium', join(folder, 'dist'), "script-src 'self'")
  onTestFinished(close)
  expect(JSON.parse(await receive())).toEqual({ results: RESULTS, violations: ['inline'] })
})
