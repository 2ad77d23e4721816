import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CACHE, ENGINES, prepare, ROOT, start } from '../../bench/engines/index.js'
import { BEHAVIOUR_FOLDERS } from '../support/behaviour.js'
import { canRun } from '../support/engines.js'

const RUNNER = join(import.meta.dirname, 'runner.js')

const BEHAVIOUR = BEHAVIOUR_FOLDERS.flatMap((folder) =>
  readdirSync(join(ROOT, 'test', folder))
    .filter((name) => /(?<!\.slow)\.test\.js$/.test(name))
    .map((name) => `import ${JSON.stringify(join(ROOT, 'test', folder, name))}`),
)

const FAILING = `import { expect, it } from 'vitest'\nit('sentinel', () => expect([0]).toEqual([-0]))`

// vitest itself covers the Node that runs it.
for (const engine of ENGINES.filter((name) => name !== 'node')) {
  describe.runIf(canRun(engine))(engine, () => {
    for (const build of ['portable', 'codegen', 'plugin']) {
      it(`passes the behaviour tests on the ${build} build`, async () => {
        const source = [...BEHAVIOUR, FAILING, `export { main } from 'vitest'`].join('\n')
        const program = {
          engine,
          build,
          source,
          folder: join(CACHE, 'engines', engine, build),
          alias: { vitest: RUNNER },
        }
        await prepare(program)
        const child = await start(program)
        const { count, failures } = await child.ask()
        await child.close()
        // The one test that must fail shows that this runner can report a failure.
        expect(failures).toEqual([expect.stringMatching(/^sentinel/)])
        expect(count).toBeGreaterThan(120)
      })
    }
  })
}
