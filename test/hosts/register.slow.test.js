import { spawnSync } from 'node:child_process'
import { transformSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { commandOf } from '../../bench/engines/index.js'
import { canRun } from '../support/engines.js'
import { node, PEERS, project, run } from '../support/project.js'
import { APP, RESULTS, THROWING_LINE } from './app.js'
import { LINKED_RESULT, LINKED_THROW, linkedPlaces, linkedProgram, placesIn } from './programs.js'

const FILES = {
  ...APP,
  'print.js': `import { results } from './main.js'; console.log(JSON.stringify(results))`,
  'throw.js': `import { fail } from './main.js'; fail()`,
}

const ALIASED = { 'package.json': '{ "type": "module", "imports": { "#src/*": "./src/*" } }' }

function start(engine, files, entry, options = '') {
  const flags =
    engine === 'bun' ? ['--no-install', '--preload'] : ['--disallow-code-generation-from-strings', '--import']
  return spawnSync(commandOf(engine), [...flags, 'static-dispatch/register', entry], {
    cwd: project(files, PEERS),
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', STATIC_DISPATCH: options },
  })
}

// Each has module hooks of another kind.
for (const engine of ['node', 'node24', 'bun']) {
  describe.runIf(canRun(engine))(engine, () => {
    it('transforms modules as they load', () => {
      const { stdout, stderr } = start(engine, FILES, 'print.js')
      expect([stderr, JSON.parse(stdout)]).toEqual(['', RESULTS])
    })

    it("points a stack trace at the user's line, through a compiler's own map too", () => {
      expect(start(engine, FILES, 'throw.js').stderr).toContain(`work.js:${THROWING_LINE}:`)
      const { code, map } = transformSync(`\n\n\n${APP['work.js']}`, {
        loader: 'ts',
        sourcefile: 'work.ts',
        sourcemap: true,
      })
      const compiled = { 'work.js': `${code}//# sourceMappingURL=work.js.map\n`, 'work.js.map': map }
      const { stderr } = start(engine, { ...FILES, ...compiled }, 'throw.js')
      expect(stderr).toContain(`work.ts:${THROWING_LINE + 3}:`)
    })

    it('copies a function template through an alias and a barrel', () => {
      const main = `import { failInCopy, linked } from './src/linked.js'; console.log(linked); failInCopy()`
      const extension = engine === 'bun' ? 'ts' : 'js'
      const files = { ...linkedProgram(extension, '#src/'), ...ALIASED, 'main.js': main }
      const { stdout, stderr } = start(engine, files, 'main.js', '{"report":true}')
      expect([stdout.trim(), placesIn(stderr)]).toEqual([LINKED_RESULT, linkedPlaces(extension)])
      expect(stderr).toMatch(LINKED_THROW)
    })

    it('compiles CommonJS once, whether it is imported or required', () => {
      const files = {
        'main.js': `import { best } from './best.cjs'; console.log(best)`,
        'best.cjs': `'use strict'; const { maxBy } = require('static-dispatch'), { scale } = require('./scale.cjs')
          exports.best = maxBy([1, 7], (n) => n) + scale(2, 30001) + typeof require.cache`,
        'scale.cjs': `'use strict'; const { template } = require('static-dispatch')
          exports.scale = template((n, factor) => ' ' + n * factor + ' ')`,
      }
      const { stdout, stderr } = start(engine, files, 'main.js', '{"report":true}')
      expect(stdout, stderr).toBe('7 60002 object\n')
      expect(placesIn(stderr)).toEqual(['best.cjs:2 maxBy', 'best.cjs:2 template', 'scale.cjs:2 template'])
    })
  })
}

it('takes options from the environment', () => {
  const withOptions = (options) => start('node', FILES, 'print.js', options)
  expect(JSON.parse(withOptions('{"exclude":"work.js"}').stdout).copied).toBe(false)
  expect(JSON.parse(withOptions('{"include":"**/w*.js"}').stdout).copied).toBe(true)
  expect(withOptions('{"strict":true,"maxInstances":1}').stderr).toContain('would exceed maxInstances (1)')
  expect(withOptions('{"strict":true,"include":"lib/**"}').stderr).toContain('matches no file under')
  expect(withOptions('report').stderr).toContain('STATIC_DISPATCH must be JSON')
})

it('compiles a file once under --require', () => {
  const folder = project(FILES, PEERS)
  const printed = node(['--require', 'static-dispatch/register', 'print.js'], folder, {
    STATIC_DISPATCH: '{"strict":true}',
  })
  expect(JSON.parse(printed)).toEqual(RESULTS)
})

it.runIf(canRun('node24'))('compiles TypeScript that Node runs itself', () => {
  const files = {
    'main.ts': `import { template } from 'static-dispatch'
      const fail = template({ n: [1, 2] }, ({ n }) => (): never => {
        throw new Error('copy ' + n)
      })
      for (const n of [2] as const) fail({ n })()`,
  }
  const { stderr } = start('node24', files, 'main.ts', '{"report":true}')
  expect(placesIn(stderr)).toContain('main.ts:2 template')
  expect(stderr).toMatch(/copy 2\n.*main\.ts:3:/)
})

describe.runIf(canRun('bun'))('bun', () => {
  it('leaves a script that is imported as text', () => {
    const main = `import text from './work.js' with { type: 'text' }; console.log(JSON.stringify(text))`
    expect(JSON.parse(start('bun', { ...APP, 'main.js': main }, 'main.js').stdout)).toBe(APP['work.js'])
  })

  it('takes the plugin in Bun.build', () => {
    const build = `import plugin from 'static-dispatch/plugin'
      await Bun.build({ entrypoints: ['src/linked.ts'], outdir: 'out', plugins: [plugin.bun({ report: true })] })
      console.log((await import('./out/linked.js')).linked)`
    const folder = project({ ...linkedProgram('ts', '#src/'), ...ALIASED, 'build.js': build }, PEERS)
    const printed = run(commandOf('bun'), ['--no-install', 'build.js'], folder)
    expect([placesIn(printed), printed.split('\n').at(-1)]).toEqual([linkedPlaces('ts'), LINKED_RESULT])
  })
})

it('never parses a file that does not import the library', () => {
  const folder = project({
    ...FILES,
    'node_modules/oxc-parser/package.json': '{ "version": "1.0.0" }',
    'node_modules/oxc-parser/index.js': `exports.parseSync = () => { throw new Error('a file was parsed') }`,
    'plain.js': `// static-dispatch\nimport './unrelated.js'\nconsole.log('ran')`,
  })
  expect(node(['--import', 'static-dispatch/register', 'plain.js'], folder)).toBe('ran')
  expect(() => node(['--import', 'static-dispatch/register', 'print.js'], folder)).toThrow(
    'a file was parsed',
  )
})
