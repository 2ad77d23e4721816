import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import plugin from 'static-dispatch/plugin'
import { BEHAVIOUR_FOLDERS } from './test/support/behaviour.js'

const BEHAVIOUR = `test/{${BEHAVIOUR_FOLDERS}}/*.test.js`
/** Tests that install packages, run other engines or compilers, or take seconds. */
const SLOW = 'test/**/*.slow.test.js'

/** The behaviour tests, run against one of the built entries. */
const behaviour = (name, entry, plugins = []) => ({
  plugins,
  resolve: { alias: [{ find: /^static-dispatch$/, replacement: resolve(`dist/${entry}.js`) }] },
  test: { name, include: [BEHAVIOUR], exclude: [SLOW], testTimeout: 60_000 },
})

const patient = (name, include, exclude) => ({
  test: { name, include, exclude, testTimeout: 300_000, hookTimeout: 300_000 },
})

export default defineConfig({
  test: {
    projects: [
      behaviour('portable', 'portable'),
      behaviour('codegen', 'codegen'),
      behaviour('plugin', 'portable', [plugin.vite()]),
      patient('tooling', ['test/**/*.test.js'], [BEHAVIOUR, SLOW]),
      patient('slow', [SLOW], []),
    ],
  },
})
