/** Bun's bundler and its run time, which take the same kind of plugin. */
import { dirname, extname } from 'node:path'
import { originalPositionFor, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import type { Output } from '../../compiler/output/assemble'
import type { Build } from '../build'
import { isLanguage, isScript, readText } from '../files'
import { NAME } from '../options'
import { found } from '../resolve'
import { attachedMap, encoded, withInlineMap } from '../source-maps'

interface Builder {
  readonly config?: { readonly root?: string }
  onLoad(
    options: { filter: RegExp },
    load: (args: { path: string; loader?: string }) => object | undefined,
  ): void
  onStart?(callback: () => void): void
  onEnd?(callback: (result: { success: boolean }) => void): void
}

interface BunPlugin {
  readonly name: string
  setup(builder: Builder): void
}

declare const Bun: { plugin(plugin: BunPlugin): void; resolveSync(specifier: string, folder: string): string }

const IMPORT_AS_DATA =
  /["']([^"'\n]+)["']\s*(?:,\s*\{\s*with\s*:|with)\s*\{\s*["']?type["']?\s*:\s*["'](?:text|file|bytes)/g

const resolve = (specifier: string, importer: string): string => Bun.resolveSync(specifier, dirname(importer))

/** `onOutput` is given where the plugin serves the run time. */
export function bunPlugin(build: Build, onOutput?: (file: string, map: () => object) => void): BunPlugin {
  /** The run time does not tell a plugin an import's attributes, so they are read from the importer. */
  const data = new Set<string | undefined>()

  function load({ path: file, loader }: { path: string; loader?: string }): object | undefined {
    const code = isScript(file) && (!loader || isLanguage(loader)) ? readText(file) : undefined
    if (code === undefined) return undefined
    const source = { code, file, language: isLanguage(loader) ? loader : undefined }
    for (const [, specifier] of code.matchAll(IMPORT_AS_DATA)) data.add(found(() => resolve(specifier, file)))
    if (!build.includes(file)) return void (onOutput && build.passOver(source))
    if (!loader && data.has(file)) return void build.skip([source], 'Bun loads the file as data')
    const output = build.compile(source, { resolve }) as Output | undefined
    if (!output) return undefined
    onOutput?.(file, () => encoded(output.map, attachedMap(source)))
    const byExtension = extname(file)
      .replace(/^\.[cm]?/, '')
      .replace(/^js$/, 'jsx')
    return { contents: withInlineMap(output, attachedMap(source)), loader: loader ?? byExtension }
  }

  return {
    name: NAME,
    setup(builder) {
      builder.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, load)
      if (onOutput) return
      builder.onStart?.(() => build.restart())
      builder.onEnd?.(({ success }) => void (success && build.finish()))
    },
  }
}

/** Bun reads no source map from a plugin, so the positions in a stack trace are mapped as it is written. */
export function registerWithBun(build: Build): void {
  const maps = new Map<string, () => TraceMap>()
  Bun.plugin(
    bunPlugin(build, (file, makeMap) => {
      let map: TraceMap | undefined
      maps.set(file, () => (map ??= new TraceMap(makeMap() as EncodedSourceMap)))
    }),
  )

  function mapped(frame: string, before: string, file: string, line: string, column: string): string {
    const map = maps.get(file)?.()
    const place =
      map && originalPositionFor(map, { line: Number(line), column: Math.max(Number(column) - 1, 0) })
    return place?.source ? `${before}${place.source}:${place.line}:${place.column + 1}` : frame
  }

  const write = Error.prepareStackTrace!
  Error.prepareStackTrace = (error, frames) =>
    String(write(error, frames)).replace(/^(\s+at (?:.*? \()?)(.+):(\d+):(\d+)/gm, mapped)
  // Bun prints an uncaught error from its `stack` only if that has been read.
  process.on('uncaughtExceptionMonitor', (error) => void error?.stack)
}
