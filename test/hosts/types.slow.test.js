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
  'hooks.mts': `import plugin from 'static-dispatch/plugin'
    import type * as vite from 'vite'
    import type * as rollup from 'rollup'
    export const transform: vite.Plugin['transform'] = plugin.vite().transform
    export const enforce: 'pre' | 'post' | undefined = plugin.vite().enforce
    export const buildStart: rollup.Plugin['buildStart'] = plugin.rollup().buildStart
    export const others = [plugin.rolldown().renderChunk, plugin.raw(undefined, { framework: 'vite' }).transform]
    export const changed = plugin.vite()
    changed.apply = 'build'
    // @ts-expect-error: no such hook
    plugin.rollup().transfrom
    // @ts-expect-error: not esbuild's build
    plugin.esbuild().setup(1)
    // @ts-expect-error: not webpack's compiler
    plugin.webpack().apply(1)
    // @ts-expect-error: not Rspack's compiler
    plugin.rspack().apply(1)`,
  'imported.cts': `import plugin, { type Options, type Site } from 'static-dispatch/plugin'\n${COMMON}`,
  'required.cts': `import plugin = require('static-dispatch/plugin')
    export const names: string[] = [plugin.vite().name, plugin.default.vite().name]`,
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "skipLibCheck": true } }',
}

it("the plugin's types are each host's own, from either module format", () => {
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

const WITHOUT_HOSTS = {
  'main.mts': `import plugin from 'static-dispatch/plugin'
    type Keys<Host extends keyof typeof plugin> = keyof ReturnType<(typeof plugin)[Host]>
    type Named = 'vite' | 'rollup' | 'rolldown' | 'farm' | 'unloader' | 'raw'
    export const names: { [Host in Named]: Keys<Host> }[Named][] = ['name']
    // @ts-expect-error: were any of them \`any\`, it would have every key
    export const other: { [Host in keyof typeof plugin]: Keys<Host> }[keyof typeof plugin] = 'other'
    plugin.esbuild().setup({})
    plugin.webpack().apply({})`,
  'required.cts': FILES['required.cts'],
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "types": [] } }',
}

it.each(['ts54', 'typescript', 'ts7'])(
  "the plugin's types need no host, nor skipLibCheck, in %s",
  (compiler) => {
    const folder = project(WITHOUT_HOSTS)
    expect(node([join(ROOT, 'node_modules', compiler, 'bin/tsc')], folder)).toBe('')
  },
)
