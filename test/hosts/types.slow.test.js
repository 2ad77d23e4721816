import { join } from 'node:path'
import { expect, it } from 'vitest'
import { node, project, ROOT } from '../support/project.js'

const COMMON = `const options: Options = { report: (site: Site) => site.line }
// @ts-expect-error: no such option
plugin.vite({ reports: true })`

const FILES = {
  'hosts.mts': `import plugin, { type Options, type Site } from 'static-dispatch/plugin'
    ${COMMON}
    export const vite: import('vite').UserConfig = { plugins: [plugin.vite(options), { ...plugin.vite(), apply: 'build' }] }
    export const rollup: import('rollup').RollupOptions = { plugins: [plugin.rollup()] }
    export const rolldown: import('rolldown').InputOptions = { plugins: [plugin.rolldown()] }
    export const esbuild: import('esbuild').BuildOptions = { plugins: [plugin.esbuild()] }
    export const webpack: import('webpack').Configuration = { plugins: [plugin.webpack()] }
    export const rspack: import('@rspack/core').Configuration = { plugins: [plugin.rspack()] }
    export const unplugin: import('unplugin').UnpluginInstance<Options | undefined, false> = plugin`,
  'imported.cts': `import plugin, { type Options, type Site } from 'static-dispatch/plugin'\n${COMMON}`,
  'required.cts': `import plugin = require('static-dispatch/plugin')
    export const names: string[] = [plugin.vite().name, plugin.default.vite().name]`,
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "skipLibCheck": true } }',
}

it("the plugin's types fit each host's configuration, from either module format", () => {
  const folder = project(FILES, [
    'vite',
    'rollup',
    'rolldown',
    'esbuild',
    'webpack',
    '@rspack/core',
    'unplugin',
  ])
  expect(node([join(ROOT, 'node_modules/ts7/bin/tsc')], folder)).toBe('')
})
