/** What the plugin is to each host. No host need be installed: the built declarations are marked `@ts-nocheck`. */
// @ts-expect-error: not installed here
import type { JsPlugin as FarmPlugin } from '@farmfe/core'
// @ts-expect-error: not installed here
import type { RsbuildPlugin } from '@rsbuild/core'
import type { RspackPluginInstance } from '@rspack/core'
// @ts-expect-error: not installed here
import type { BunPlugin } from 'bun'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { Plugin as RolldownPlugin } from 'rolldown'
import type { Plugin as RollupPlugin } from 'rollup'
// @ts-expect-error: not installed here
import type { Plugin as UnloaderPlugin } from 'unloader'
import type { UnpluginOptions } from 'unplugin'
import type { Plugin as VitePlugin } from 'vite'
import type { WebpackPluginInstance } from 'webpack'
import type { Options } from './options'

/** The host's own type, or the least that it asks of a plugin where that cannot be found. */
type Found<Own, Least> = [unknown] extends [Own] ? Least : Own

type Named = { name: string }
type WithSetup = { name: string; setup: (host: unknown) => void }
type Applied = { apply: (compiler: unknown) => void }

export interface Plugins {
  vite: (options?: Options) => Found<VitePlugin, Named>
  rollup: (options?: Options) => Found<RollupPlugin, Named>
  rolldown: (options?: Options) => Found<RolldownPlugin, Named>
  esbuild: (options?: Options) => Found<EsbuildPlugin, WithSetup>
  webpack: (options?: Options) => Found<WebpackPluginInstance, Applied>
  rspack: (options?: Options) => Found<RspackPluginInstance, Applied>
  rsbuild: (options?: Options) => Found<RsbuildPlugin, WithSetup>
  bun: (options?: Options) => Found<BunPlugin, WithSetup>
  /** Needs unplugin. */
  farm: (options?: Options) => Found<FarmPlugin, Named>
  /** Needs unplugin. */
  unloader: (options?: Options) => Found<UnloaderPlugin, Named>
  /** The factory, for unplugin's `createUnplugin`. */
  raw: (options?: Options, meta?: unknown) => Found<UnpluginOptions, Named>
}
