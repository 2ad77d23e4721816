import type { Plugin, ViteDevServer } from 'vite'
import type { Build } from '../build'
import { slashed } from '../filter'
import { NAME } from '../options'
import { transforms, type Setting } from './rollup'

/** `isInherited`: this copy was made for a worker's build, which has plugins of its own. */
export function vitePlugin(build: Build, isInherited = false): Plugin {
  /** The files whose output rests on each file. */
  const dependents = new Map<string, Set<string>>()
  const setting: Setting = {
    plugins: [],
    onWatch: (file, importer) =>
      dependents.set(file, (dependents.get(file) ?? new Set<string>()).add(importer)),
  }
  const { scripts, components } = transforms(build, setting) as Record<string, unknown> as Record<
    string,
    Plugin
  >
  let server: ViteDevServer | undefined
  let isWorker = false

  const plugin: Plugin = {
    ...scripts,
    // Before TypeScript and JSX are compiled away, so that reports and errors point at the source.
    enforce: 'pre',

    config(_, environment) {
      const plugins = (): Plugin[] => [vitePlugin(build, true)]
      // Vite 4, which alone has `ssrBuild`, takes an array.
      return { worker: { plugins: 'ssrBuild' in environment ? (plugins() as never) : plugins } }
    },

    configResolved(config) {
      const plugins = config.plugins as Plugin[]
      if (isInherited && plugins.some((other) => other.name === NAME && other !== plugin)) {
        return void plugins.splice(plugins.indexOf(plugin), 1)
      }
      // One plugin has one place in the order. This second place follows the frameworks' plugins.
      plugins.splice(
        plugins.findIndex(({ name }) => name === 'vite:css-post'),
        0,
        components,
      )
      setting.plugins = plugins.map(({ name }) => name)
      setting.isServing = config.command === 'serve'
      setting.isBundling = !setting.isServing
      isWorker = config.isWorker
      build.setRoot(config.root)
    },

    configureServer: (given) => void (server = given),

    // Vite keeps the transformed code of a file whose import changed, unless it is told that the file changed too.
    watchChange(file) {
      build.restart()
      if (!server) return
      for (const { moduleGraph } of server.environments ? Object.values(server.environments) : [server]) {
        dependents.get(slashed(file))?.forEach((importer) => moduleGraph.onFileChange(importer))
      }
    },

    buildEnd(error) {
      if (!isWorker) (scripts.buildEnd as (error?: Error) => void).call(this, error)
    },
  }
  return plugin
}
