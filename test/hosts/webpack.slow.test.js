import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { project } from '../support/project.js'
import { APP, RESULTS, SITES } from './app.js'
import { buildWith, exported } from './builds.js'
import { linkedProgram, recorder } from './programs.js'

const BEST = `import { maxBy } from 'static-dispatch'\nexport const best = maxBy([1, 7], (n) => n)`

for (const bundler of ['webpack', 'rspack']) {
  describe(bundler, () => {
    it('leaves a script that is imported as text', async () => {
      const folder = project({
        'main.js': `import text from './demo.js?raw'; import { best } from './demo.js'; export const both = [text, best]`,
        'demo.js': BEST,
      })
      const { report, taken } = recorder()
      const rules = [{ resourceQuery: /raw/, type: 'asset/source' }]
      await buildWith(bundler, folder, { report }, 'main.js', { module: { rules } })
      expect([taken(), exported(folder, 'both')]).toEqual([['demo.js:2 maxBy'], [BEST, 7]])
    })

    it("compiles what a component's loader makes", async () => {
      const folder = project({
        'main.js': `export { best } from './best.svelte'`,
        'best.svelte': `<p>\n</p>\n<script>\n${BEST}\n</script>`,
        'extract.cjs': `module.exports = (text) => text.split(/<.?script>/)[1]`,
      })
      const { report, taken } = recorder()
      const rules = [{ test: /\.svelte$/, use: join(folder, 'extract.cjs') }]
      await buildWith(bundler, folder, { report }, 'main.js', { module: { rules } })
      expect([taken(), exported(folder, 'best')]).toEqual([['best.svelte:5 maxBy'], 7])
    })
  })
}

describe("webpack's disk cache", () => {
  const cachedBuild = (folder, options, entry = 'main.js') =>
    buildWith('webpack', folder, options, entry, {
      cache: { type: 'filesystem', cacheDirectory: join(folder, 'cache') },
    })

  it('does not outlive a change of options, or hide a report', async () => {
    const folder = project(APP)
    await cachedBuild(folder, { maxInstances: 1 })
    expect(exported(folder, 'results').copied).toBe(false)
    await expect(cachedBuild(folder, { maxInstances: 1, strict: true })).rejects.toThrow('maxInstances (1)')
    const { report, taken } = recorder()
    for (let again = 0; again < 2; again++) {
      await cachedBuild(folder, { report })
      expect(taken()).toHaveLength(SITES)
    }
    expect(exported(folder, 'results')).toEqual(RESULTS)
  })

  it('does not outlive an edit to an imported constant', async () => {
    const folder = project(linkedProgram())
    await cachedBuild(folder, {}, 'src/linked.js')
    writeFileSync(join(folder, 'src/factor.js'), 'export const FACTOR = 40001')
    await cachedBuild(folder, {}, 'src/linked.js')
    expect(exported(folder, 'linked')).toBe('80002 by a copy')
  })
})
