import { analyse } from './analysis/module'
import { assemble, type Output } from './output/assemble'
import { describeSite, type Site } from './report'
import { rewriteModule } from './rewrite'

export interface CompileOptions {
  readonly maxInstances: number
  readonly report: ((site: Site) => void) | undefined
  readonly strict: boolean
}

/** Matches the id of a script, with or without a query. */
export const SCRIPT_FILE = /\.[cm]?[jt]sx?(\?|$)/

/** A file with neither of these cannot import the library, and is never parsed. */
export const LIBRARY_MENTIONS = ["'static-dispatch", '"static-dispatch']

const DECLARATION_FILE = /\.d\.[cm]?ts$/

/** Transforms one file, or gives `undefined` if there is nothing to change or the file does not parse. */
export function transform(code: string, id: string, options: CompileOptions): Output | undefined {
  const [file] = id.split('?')
  if (!SCRIPT_FILE.test(file) || DECLARATION_FILE.test(file)) return undefined
  if (!LIBRARY_MENTIONS.some((mention) => code.includes(mention))) return undefined
  const { parts, sites } = rewriteSafely(code, file, options)
  if (options.report) sites.forEach((site) => options.report?.(site))
  const left = options.strict ? sites.filter((site) => !site.compiled) : []
  if (left.length > 0) throw new Error(['static-dispatch (strict):', ...left.map(describeSite)].join('\n'))
  return parts ? assemble(code, file, parts) : undefined
}

function rewriteSafely(
  code: string,
  file: string,
  options: CompileOptions,
): ReturnType<typeof rewriteModule> {
  try {
    const module = analyse(code, file)
    return module ? rewriteModule(module, options.maxInstances) : { sites: [] }
  } catch (error) {
    // Scope analysis recurses, and a chain of thousands of calls overflows the stack.
    if (!(error instanceof RangeError)) throw error
    const detail = 'the file nests too deeply to analyse'
    return { sites: [{ file, line: 1, column: 1, name: 'import', compiled: false, detail }] }
  }
}
