import { spawnSync } from 'node:child_process'
import { transformSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { commandOf } from '../../bench/engines/index.js'
import { canRun } from '../support/engines.js'
import { node, PEERS, project } from '../support/project.js'
import { APP, RESULTS, THROWING_LINE } from '../plugin/app.js'

const FILES = {
  ...APP,
  'print.js': `import { results } from './main.js'; console.log(JSON.stringify(results))`,
  'throw.js': `import { fail } from './main.js'; fail()`,
}

// Node 20 and Node 24 have different module hooks.
for (const engine of ['node', 'node24']) {
  describe.runIf(canRun(engine))(engine, () => {
    function start(files, entry, options = '') {
      const flags = [
        '--disallow-code-generation-from-strings',
        '--enable-source-maps',
        '--import',
        'static-dispatch/register',
      ]
      const env = { ...process.env, STATIC_DISPATCH: options }
      return spawnSync(commandOf(engine), [...flags, entry], {
        cwd: project(files, PEERS),
        encoding: 'utf8',
        env,
      })
    }

    it('transforms modules as they load', () => {
      const { stdout, stderr } = start(FILES, 'print.js')
      expect([stderr, JSON.parse(stdout)]).toEqual(['', RESULTS])
    })

    it("points a stack trace at the user's line, through a compiler's own map too", () => {
      expect(start(FILES, 'throw.js').stderr).toContain(`work.js:${THROWING_LINE}:`)
      const { code, map } = transformSync(`\n\n\n${APP['work.js']}`, {
        loader: 'ts',
        sourcefile: 'work.ts',
        sourcemap: true,
      })
      const compiled = { 'work.js': `${code}//# sourceMappingURL=work.js.map\n`, 'work.js.map': map }
      expect(start({ ...FILES, ...compiled }, 'throw.js').stderr).toContain(`work.ts:${THROWING_LINE + 3}:`)
    })

    it('takes options from the environment', () => {
      expect(start(FILES, 'print.js', '{"report":true}').stderr).toContain('work.js:3:22 template: 2 copies')
      expect(JSON.parse(start(FILES, 'print.js', '{"exclude":"work.js"}').stdout).copied).toBe(false)
      expect(start(FILES, 'print.js', '{"strict":true,"maxInstances":1}').stderr).toContain(
        'would exceed maxInstances (1)',
      )
      expect(start(FILES, 'print.js', 'report').stderr).toContain('STATIC_DISPATCH must be JSON')
    })
  })
}

it('never parses a file that does not import the library', () => {
  const folder = project({
    ...FILES,
    'node_modules/oxc-parser/package.json': '{ "version": "1.0.0" }',
    'node_modules/oxc-parser/index.js': `throw new Error('the parser was loaded')`,
    'plain.js': `// static-dispatch\nconsole.log('ran')`,
  })
  expect(node(['--import', 'static-dispatch/register', 'plain.js'], folder)).toBe('ran')
  expect(() => node(['--import', 'static-dispatch/register', 'print.js'], folder)).toThrow(
    'the parser was loaded',
  )
})
