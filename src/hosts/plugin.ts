import type { UnpluginInstance, UnpluginOptions } from 'unplugin'
import type { Options } from './options'
import type { Plugins } from './plugin-types'
import {
  Build,
  bunPlugin,
  esbuildPlugin,
  NAME,
  needPeer,
  peer,
  resolveOptions,
  rollupPlugin,
  transforms,
  vitePlugin,
  webpackPlugin,
} from './shared'

export type { Site } from '../compiler/report'
export type { Options } from './options'

needPeer('static-dispatch/plugin', 'oxc-parser')

const host =
  <Made>(make: (build: Build) => object) =>
  (options?: Options): Made =>
    make(new Build(resolveOptions(options, (line) => console.log(line)))) as Made

const raw = host<UnpluginOptions>((build) => ({
  ...transforms(build, { plugins: [] }).scripts,
  enforce: 'pre',
}))

function throughUnplugin(name: string): UnpluginInstance<Options | undefined, false> {
  needPeer(`plugin.${name}()`, 'unplugin')
  return peer('unplugin').createUnplugin(raw)
}

type RsbuildApi = { modifyRspackConfig(modify: (config: { plugins: object[] }) => void): void }

/**
 * The build plugin. It makes a copy of each template per choice or call, and code of its own for each table,
 * order function and shape, with no code generation at run time.
 * @example
 * import plugin from 'static-dispatch/plugin'
 * const config = { plugins: [plugin.vite({ strict: true })] }
 */
const plugin: Plugins = {
  vite: host(vitePlugin),
  rollup: host(rollupPlugin),
  rolldown: host(rollupPlugin),
  esbuild: host(esbuildPlugin),
  webpack: host(webpackPlugin),
  rspack: host(webpackPlugin),
  rsbuild: host((build) => ({
    name: NAME,
    setup: (api: RsbuildApi) =>
      api.modifyRspackConfig(({ plugins }) => void plugins.push(webpackPlugin(build))),
  })),
  bun: host(bunPlugin),
  farm: (options) => throughUnplugin('farm').farm(options),
  unloader: (options) => throughUnplugin('unloader').unloader(options),
  raw,
}

export default plugin
