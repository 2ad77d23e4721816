/** Finding an import's file on disk, for hosts that cannot be asked, or only slowly. */
import { existsSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createPathsMatcher, getTsconfig } from 'get-tsconfig'
import { moduleResolve } from 'import-meta-resolve'

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js']

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier)

/** The value of `find`, or `undefined` if it throws: a specifier may be anything that looked like one. */
export function found<Value>(find: () => Value): Value | undefined {
  try {
    return find()
  } catch {
    return undefined
  }
}

/** The file that a path means: itself, itself with an extension, its TypeScript source, or a folder's index. */
export function fileAt(path: string, extensions: readonly string[] = EXTENSIONS): string | undefined {
  const source = path.replace(/\.([cm]?)jsx?$/, '.$1ts')
  const file = [
    path,
    ...(source === path ? extensions.map((extension) => path + extension) : [source, `${source}x`]),
    ...extensions.map((extension) => join(path, `index${extension}`)),
  ].find((each) => found(() => statSync(each, { throwIfNoEntry: false })?.isFile()))
  return file && realpathSync.native(file)
}

/** Where the package that a bare specifier names is installed, with links followed. */
export function packageFolder(specifier: string, folder: string): string | undefined {
  const name = /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0]
  if (!name) return undefined
  const path = join(folder, 'node_modules', name)
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(folder) === folder ? undefined : packageFolder(specifier, dirname(folder))
}

export const seesLibrary = (importer: string): boolean =>
  !!found(() => createRequire(importer).resolve('static-dispatch'))

const FLAGS = [...process.execArgv, process.env.NODE_OPTIONS].join(' ')
const CONDITIONS = new Set([
  'node',
  'import',
  ...Array.from(FLAGS.matchAll(/(?:^| )(?:-C|--conditions)[ =](\S+)/g), ([, name]) => name),
])

const tsconfigs = new Map<string, unknown>()

/** Resolves as Node does, and as tsx does where Node would fail: by tsconfig's `paths`, and with no extension. */
export function resolveOnDisk(specifier: string, importer: string): string | undefined {
  if (isRelative(specifier)) return fileAt(resolve(dirname(importer), specifier))
  const tsconfig = found(() => getTsconfig(dirname(importer), 'tsconfig.json', tsconfigs))
  const aliased = (tsconfig && found(() => createPathsMatcher(tsconfig)?.(specifier))) ?? []
  const byNode = (): string => {
    try {
      return fileURLToPath(moduleResolve(specifier, pathToFileURL(importer), CONDITIONS))
    } catch (error) {
      // The file that was expected: a `.js` name may stand for a TypeScript source.
      return fileURLToPath((error as { url: string }).url)
    }
  }
  return aliased.map((path) => fileAt(path)).find(Boolean) ?? found(() => fileAt(byNode()))
}
