import { dirname, extname } from 'node:path'
import type { LoaderContext } from 'webpack'
import { Build } from '../build'
import { readText, textOf } from '../files'
import { resolveOptions } from '../options'
import { encoded, type EarlierMap } from '../source-maps'
import { SHARED_BUILD } from './webpack'

type Context = LoaderContext<{ [SHARED_BUILD]?: Build }>

/** Builds for the loader on its own, by root and options. */
const builds = new Map<string, Build>()

function ownBuild(context: Context): Build {
  const given = context.getOptions()
  const make = (): Build => new Build(resolveOptions(given, (line) => console.log(line)))
  const key = JSON.stringify([context.rootContext, given], (_, value) =>
    value instanceof RegExp || typeof value === 'function' ? String(value) : value,
  )
  if (!builds.has(key)) {
    builds.set(key, make())
    builds.get(key)!.setRoot(context.rootContext)
  }
  // Nothing tells a loader when a file has changed.
  builds.get(key)!.restart()
  return builds.get(key)!
}

/** Whether the module is the file's text, bytes or address, or a component's styles. */
function isData({ _module, loaders, resourceQuery }: Context): boolean {
  if (loaders.some(({ path }) => /[\\/](raw|file|url)-loader[\\/]/.test(path))) return true
  // Turbopack does not say what type a module has.
  return _module?.type
    ? !_module.type.startsWith('javascript/') || /[?&]type=style\b/.test(resourceQuery)
    : /[?&](raw|url)\b/.test(resourceQuery)
}

async function compiled(
  context: Context,
  content: Buffer,
  earlier: EarlierMap,
): Promise<[string | Buffer, EarlierMap]> {
  const shared = context.getOptions()[SHARED_BUILD]
  const build = shared ?? ownBuild(context)
  const { resourcePath: file, resourceQuery } = context
  if (isData(context)) return [content, earlier]
  const source = { code: textOf(content), file }
  if (!build.includes(file, resourceQuery)) {
    build.passOver(source)
    return [content, earlier]
  }
  const output = await build.compile(source, {
    resolve: async (specifier, importer) =>
      (await context.getResolve({ dependencyType: 'esm' })(dirname(importer), specifier)) || undefined,
    watch: (dependency) => context.addDependency(dependency),
    earlierMap: () => earlier,
    isPrecompiled: (other) => extname(other) === extname(file) && source.code !== readText(file),
    // A module that comes from the cache would be missing from the next build's report.
    onSites: () => shared?.options.report && !context._compiler?.watchMode && context.cacheable(false),
  })
  return output ? [output.code, { ...encoded(output.map, earlier) }] : [content, earlier]
}

export function load(this: unknown, content: Buffer, earlier?: EarlierMap): void {
  const context = this as Context
  const done = context.async()
  compiled(context, content, earlier).then(([code, map]) => done(null, code, map as never), done)
}
