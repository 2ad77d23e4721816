/**
 * esbuild has no transform hook: the first `onLoad` that answers has the file. So that the plugins listed after
 * ours still work, we note their callbacks as they register them, call them ourselves, and compile what they give.
 */
import type { BuildOptions, OnLoadArgs, OnLoadOptions, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import { NAME } from '../options'

interface Loader extends OnLoadOptions {
  readonly pluginName: string
  readonly callback: Parameters<PluginBuild['onLoad']>[1]
}

/** One plugin object may serve several builds at once, as in tsup, and some of them may not have ours. */
const loadersOf = new WeakMap<BuildOptions, { later: Plugin[]; loaders: Loader[] }>()
const observed = new WeakSet<Plugin>()

function observe(plugin: Plugin): void {
  if (observed.has(plugin)) return
  observed.add(plugin)
  const { name: pluginName, setup } = plugin
  Reflect.set(plugin, 'setup', (bundler: PluginBuild) => {
    const noted = loadersOf.get(bundler.initialOptions)
    if (!noted?.later.includes(plugin)) return setup(bundler)
    const onLoad: PluginBuild['onLoad'] = (options, callback) => {
      noted.loaders.push({ ...options, pluginName, callback })
      bundler.onLoad(options, callback)
    }
    return setup({ ...bundler, onLoad })
  })
}

/** A function that gives what the later plugins would have answered. Call this in `setup`. */
export function laterLoaders({
  initialOptions,
}: PluginBuild): (args: OnLoadArgs) => Promise<OnLoadResult | undefined> {
  const { plugins = [] } = initialOptions
  const later = plugins.slice(plugins.findLastIndex(({ name }) => name === NAME) + 1)
  const loaders: Loader[] = []
  loadersOf.set(initialOptions, { later, loaders })
  later.forEach(observe)

  return async (args) => {
    for (const { filter, namespace, pluginName, callback } of loaders) {
      if ((namespace && namespace !== args.namespace) || args.path.search(filter) < 0) continue
      const result = await callback(args)
      if (result) return { pluginName, ...result }
    }
    return undefined
  }
}
