/** Compiles files as Node loads them. */
import { fileURLToPath } from 'node:url'
import type { Output } from '../../compiler/output/assemble'
import type { Build } from '../build'
import { isScript, readText, textOf, withoutMark } from '../files'
import { resolveOnDisk } from '../resolve'
import { attachedMap, withInlineMap } from '../source-maps'

export interface Loaded {
  readonly format?: string | null
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

/** tsx wraps CommonJS in a function, on lines of its own. The compiler gets the inside, where imports are at the top. */
const TSX_WRAPPER = /^(__filename=[^\n]*\(\(\)=>\{)(\n.*\n)(\}\)\(\))(\s*\/\/# sourceMappingURL=\S+\s*)$/s

/** The code to run for a file, or `undefined` to run it as it is. */
export function compileFile(build: Build, code: string, file: string): string | undefined {
  if (!isScript(file)) return undefined
  const [, opening = '', inside = withoutMark(code), closing = '', comment = ''] =
    TSX_WRAPPER.exec(code) ?? []
  const source = { code: inside + comment, file }
  if (!build.includes(file)) return void build.passOver(source)
  const earlierMap = (): ReturnType<typeof attachedMap> => attachedMap(source)
  const isPrecompiled = (): boolean => source.code !== readText(file)
  const output = build.compile(source, { resolve: resolveOnDisk, earlierMap, isPrecompiled }) as
    Output | undefined
  return (
    output && withInlineMap({ code: `${opening}${output.code}${closing}\n`, map: output.map }, earlierMap())
  )
}

/** What a `load` hook answers. `onSeen` hears of each file whose source came this way. */
export function compileLoaded(
  build: Build,
  url: string,
  loaded: Loaded,
  onSeen?: (file: string) => void,
): Loaded {
  const { format, source } = loaded
  if (!url.startsWith('file:') || !source || !/^(module|commonjs|typescript)/.test(format ?? 'module'))
    return loaded
  const file = fileURLToPath(url)
  onSeen?.(file)
  const compiled = compileFile(build, textOf(source), file)
  return compiled === undefined ? loaded : { ...loaded, source: compiled }
}
