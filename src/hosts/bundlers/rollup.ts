/** Rollup and Rolldown, and the two transforms that Vite shares with them. */
import type {
  InputPluginOption,
  Plugin,
  SourceMapInput,
  TransformPluginContext,
  TransformResult,
} from 'rollup'
import { mentionsLibrary } from '../../compiler/compile'
import type { Awaitable, Source } from '../../compiler/host'
import type { Output } from '../../compiler/output/assemble'
import { after, type Build } from '../build'
import { COMPONENT, isLanguage, isScript, splitQuery, withoutMark } from '../files'
import { NAME } from '../options'
import { resolveOnDisk } from '../resolve'
import { encoded } from '../source-maps'
import { BorrowedLines } from './borrowed-lines'

/** How Vite names a script that it took out of a component or a page. */
const EMBEDDED_SCRIPT = /[?&](?:lang|html-proxy&index=\d+)\.([jt]sx?)$/

const NEVER_SCRIPT = /\.(html|json|css)$|[?&](raw|url|type=style)\b/

/** What the host has told us so far. */
export interface Setting {
  /** The names of all its plugins. */
  plugins: string[]
  /** A dev server, whose build never ends. */
  isServing?: boolean
  /** Whether `generateBundle` will be called. */
  isBundling?: boolean
  onWatch?(file: string, id: string): void
}

/** Under unplugin's adapters, only a part of Rollup's context is there. */
type Context = Partial<TransformPluginContext> | undefined

export function transforms(build: Build, setting: Setting): { scripts: Plugin; components: Plugin } {
  const borrowed = new BorrowedLines()
  const mapOf = ({ map }: Output): Output['map'] => (setting.isBundling ? borrowed.fold(map) : map)

  async function resolve(context: Context, specifier: string, importer: string): Promise<string | undefined> {
    // For an `import`, the CommonJS plugin waits for the other file's transform, and a cycle would never end.
    const custom = setting.plugins.includes('commonjs') ? { 'node-resolve': { isRequire: true } } : undefined
    const resolved = await context!.resolve!(specifier, importer, { custom })
    return resolved && !resolved.external ? resolved.id : undefined
  }

  function transform(context: Context, source: Source, query: string): Awaitable<TransformResult> {
    if (!build.includes(source.file, query)) return void (setting.isServing && build.passOver(source))
    const output = build.compile(source, {
      resolve: context?.resolve ? (...args) => resolve(context, ...args) : resolveOnDisk,
      watch(file) {
        context?.addWatchFile?.(file)
        setting.onWatch?.(file, source.file)
      },
      earlierMap: () => context?.getCombinedSourcemap?.(),
      isPrecompiled: (file) =>
        /\.[cm]?tsx?$/.test(file) && setting.plugins.some((name) => TYPE_CHECKERS.includes(name)),
    })
    return after(output, (made) => made && { code: made.code, map: encoded(mapOf(made)) as SourceMapInput })
  }

  // Spares Rolldown a call into JavaScript for each file of each package.
  const filter = { id: { exclude: build.options.exclude.filter((pattern) => pattern instanceof RegExp) } }

  function script(this: Context, code: string, id: string): Awaitable<TransformResult> {
    const [file, query] = splitQuery(id)
    const embedded = EMBEDDED_SCRIPT.exec(query)?.[1]
    const language = isLanguage(embedded) ? embedded : undefined
    return isScript(file) || language
      ? transform(this, { code: withoutMark(code), file, language }, query)
      : undefined
  }

  function component(this: Context, code: string, id: string, meta?: object): Awaitable<TransformResult> {
    const [file, query] = splitQuery(id)
    const { moduleType = 'js' } = (meta ?? {}) as { moduleType?: string }
    if (/\.[cm]?[jt]sx?$/.test(file) || EMBEDDED_SCRIPT.test(query) || !isLanguage(moduleType))
      return undefined
    if (NEVER_SCRIPT.test(file) || NEVER_SCRIPT.test(query)) return undefined
    return COMPONENT.test(file) || mentionsLibrary(code)
      ? transform(this, { code, file, language: moduleType }, query)
      : undefined
  }

  return {
    scripts: {
      name: NAME,
      transform: { filter, handler: script },
      buildStart: () => build.restart(),
      buildEnd(error) {
        if (error || setting.isServing) return
        // A module that came from the host's cache has not been past the transform.
        for (const id of this.getModuleIds?.() ?? []) build.includes(...splitQuery(id))
        build.finish()
      },
      generateBundle: { order: 'pre', handler: (options, bundle) => borrowed.restore(options, bundle) },
    },
    components: { name: `${NAME}:components`, transform: { filter, handler: component } },
  }
}

/** These check types and write declarations from the code that they get, so they must get the user's own. */
const TYPE_CHECKERS = ['rpt2', 'typescript']

async function flattened(option: InputPluginOption): Promise<Plugin[]> {
  const plugin = await option
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(flattened))).flat()
  return plugin ? [plugin] : []
}

/** Puts our plugin before the one that rewrites `require`, and after any that checks types. */
function arranged(plugins: Plugin[]): Plugin[] {
  const names = plugins.map(({ name }) => name)
  const own = names.indexOf(NAME)
  if (own < 0) return plugins
  const others = plugins.toSpliced(own, 1)
  const early = names.findIndex((name) => name === NAME || name === 'commonjs')
  const late = others.findLastIndex(({ name }) => TYPE_CHECKERS.includes(name)) + 1
  return others.toSpliced(Math.max(early, late), 0, plugins[own])
}

export function rollupPlugin(build: Build): Plugin & { enforce: 'pre' } {
  const setting: Setting = { plugins: [], isBundling: true }
  const { scripts, components } = transforms(build, setting)
  return {
    ...scripts,
    enforce: 'pre',
    async options(options) {
      const plugins = arranged(await flattened(options.plugins))
      const { cwd } = options as { cwd?: string }
      if (cwd) build.setRoot(cwd)
      setting.plugins = plugins.map(({ name }) => name)
      return { ...options, plugins: [...plugins, components] }
    },
  }
}
