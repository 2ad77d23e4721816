import { dirname, extname, resolve } from 'node:path'
import type { BuildOptions, Metafile, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import type { Awaitable, Language } from '../../compiler/host'
import type { Build } from '../build'
import { COMPONENT, isLanguage, isScript, readText, textOf } from '../files'
import { escaped } from '../filter'
import { NAME } from '../options'
import { fileAt, isRelative } from '../resolve'
import { attachedMap, withInlineMap } from '../source-maps'
import { laterLoaders } from './esbuild-loaders'

const SCRIPT_EXTENSIONS = '.js .mjs .cjs .jsx .ts .mts .cts .tsx'.split(' ')

/** The loader that the options give to a file. The longest extension wins. */
function configuredLoader({ loader = {} }: BuildOptions, file: string): string | undefined {
  const extensions = Object.keys(loader).filter((extension) => file.endsWith(extension))
  return loader[extensions.sort((a, b) => b.length - a.length)[0]]
}

function setup(build: Build, bundler: PluginBuild): void {
  const options = bundler.initialOptions
  const root = options.absWorkingDir ?? process.cwd()
  const loadByLater = laterLoaders(bundler)
  const seen = new Set<string>()

  function languageOf(file: string): Language | undefined {
    const loader = configuredLoader(options, file)
    return isLanguage(loader) ? loader : undefined
  }

  const isScriptOnDisk = (file: string): boolean =>
    configuredLoader(options, file) ? !!languageOf(file) : isScript(file)

  function find(specifier: string, importer: string): Awaitable<string | undefined> {
    const resolveDir = dirname(importer)
    const ifScript = (file: string): string | undefined => (isScriptOnDisk(file) ? file : undefined)
    // esbuild lists the folder again for each question, so it is asked only what takes its settings to answer.
    const isPlain = isRelative(specifier) && !options.preserveSymlinks
    const near = isPlain && fileAt(resolve(resolveDir, specifier), options.resolveExtensions)
    if (near) return ifScript(near)
    return bundler
      .resolve(specifier, { importer, resolveDir, namespace: 'file', kind: 'import-statement' })
      .then(({ path, namespace, external, suffix }) =>
        namespace === 'file' && !external && !suffix ? ifScript(path) : undefined,
      )
  }

  async function load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const { path: file } = args
    seen.add(file)
    if (args.with?.type || !build.includes(file, args.suffix)) return undefined
    const earlier = await loadByLater(args)
    // An answer, however empty, keeps esbuild from calling the later plugins a second time.
    const unchanged = earlier ?? {}
    const given = earlier?.contents
    const loader = given === undefined ? 'default' : (earlier?.loader ?? 'js')
    if (loader === 'default' ? !isScriptOnDisk(file) : !isLanguage(loader)) return unchanged
    const onDisk = readText(file)
    const code = given === undefined ? onDisk : textOf(given)
    if (code === undefined) return unchanged

    const source = { code, file, language: isLanguage(loader) ? loader : languageOf(file) }
    const watchFiles = [...(earlier?.watchFiles ?? [])]
    const output = await build.compile(source, {
      resolve: find,
      watch: (dependency) => watchFiles.push(dependency),
      earlierMap: () => attachedMap(source),
      isAsOnDisk: code === onDisk,
      languageOf,
      isPrecompiled: (other) => code !== onDisk && extname(other) === extname(file),
    })
    if (!output) return { ...unchanged, watchFiles }
    const contents = options.sourcemap ? withInlineMap(output, attachedMap(source)) : output.code
    return { ...unchanged, contents, loader, watchFiles }
  }

  function reportUnseen({ inputs }: Metafile): void {
    const sources = Object.keys(inputs)
      .map((input) => resolve(root, input))
      .filter(
        (file) => !seen.has(file) && (isScriptOnDisk(file) || COMPONENT.test(file)) && build.includes(file),
      )
      .map((file) => ({ file, code: readText(file) ?? '', language: languageOf(file) }))
    build.skip(sources, 'an esbuild plugin that is listed before this one loads the file')
  }

  // Only the list of inputs shows a file that an earlier plugin took.
  const mayMissFiles = build.isHeard && options.plugins?.[0]?.name !== NAME
  if (mayMissFiles) options.metafile = true
  build.setRoot(root)

  const extensions = [...SCRIPT_EXTENSIONS, ...Object.keys(options.loader ?? {}).filter(languageOf)]
  const filter = new RegExp(`(${extensions.map(escaped).join('|')})$|${COMPONENT.source}`)
  bundler.onLoad({ filter, namespace: 'file' }, load)
  bundler.onStart(() => {
    build.restart()
    seen.clear()
  })
  bundler.onEnd(({ errors, metafile }) => {
    if (errors.length > 0) return
    const { contents, sourcefile = '<stdin>', loader = 'js' } = options.stdin ?? {}
    if (contents && build.isHeard && isLanguage(loader)) {
      const source = { code: textOf(contents), file: sourcefile, language: loader }
      build.skip([source], 'esbuild does not pass stdin to plugins')
    }
    if (mayMissFiles && metafile) reportUnseen(metafile)
    build.finish()
  })
}

export const esbuildPlugin = (build: Build): Plugin => ({
  name: NAME,
  setup: (bundler) => setup(build, bundler),
})
