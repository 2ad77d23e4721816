import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import plugin from 'static-dispatch/plugin'
import { BEHAVIOUR_FOLDERS } from './test/support/behaviour.js'

const BEHAVIOUR = `test/{${BEHAVIOUR_FOLDERS}}/*.test.js`

/** The behaviour tests, run against one of the built entries. */
const behaviour = (name, entry, plugins = []) => ({
  plugins,
  resolve: { alias: [{ find: /^static-dispatch$/, replacement: resolve(`dist/${entry}.js`) }] },
  test: { name, include: [BEHAVIOUR], testTimeout: 60_000 },
})

export default defineConfig({
  test: {
    projects: [
      behaviour('portable', 'portable'),
      behaviour('codegen', 'codegen'),
      behaviour('plugin', 'portable', [plugin.vite()]),
      {
        test: {
          name: 'tooling',
          include: ['test/**/*.test.js'],
          exclude: [BEHAVIOUR],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
})
