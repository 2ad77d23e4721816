import type { UnpluginInstance, UnpluginOptions } from 'unplugin'
import type { Options } from './options'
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

// Each host's own type is wider than these, and naming it would need that host to be installed.
type Named = { name: string }
type WithSetup = { name: string; setup: (host: unknown) => void }
type Applied = { apply: (compiler: unknown) => void }

interface Plugins {
  vite: (options?: Options) => Named
  rollup: (options?: Options) => Named
  rolldown: (options?: Options) => Named
  esbuild: (options?: Options) => WithSetup
  webpack: (options?: Options) => Applied
  rspack: (options?: Options) => Applied
  rsbuild: (options?: Options) => WithSetup
  bun: (options?: Options) => WithSetup
  /** Needs unplugin. */
  farm: (options?: Options) => Named
  /** Needs unplugin. */
  unloader: (options?: Options) => Named
  /** The factory, for unplugin's `createUnplugin`. */
  raw: (options?: Options, meta?: unknown) => Named
}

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
