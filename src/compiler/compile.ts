/** The compiler's entry: source in, source out. It knows no bundler. */
import { analyse } from './analysis/module'
import type { Awaitable, Host, Source } from './host'
import { assemble, type Output } from './output/assemble'
import type { Site } from './report'
import { rewriteModule } from './rewrite'

export interface CompileOptions {
  readonly maxInstances: number
}

export interface Compiled {
  /** Absent if nothing changed. */
  readonly output?: Output
  readonly sites: Site[]
}

export const mentionsLibrary = (code: string): boolean => /['"`]static-dispatch/.test(code)

/** Compiles one file. The result is a promise only if the host answered with one. */
export function compile(source: Source, options: CompileOptions, _host?: Host): Awaitable<Compiled> {
  const { code, file } = source
  if (!mentionsLibrary(code)) return { sites: [] }
  try {
    const module = analyse(code, file)
    const { parts, sites } = module
      ? rewriteModule(module, options.maxInstances)
      : { parts: undefined, sites: [] }
    return { output: parts ? assemble(code, file, parts) : undefined, sites }
  } catch (error) {
    // Scope analysis recurses, and a chain of thousands of calls overflows the stack.
    if (!(error instanceof RangeError)) throw error
    const detail = 'the file nests too deeply to analyse'
    return { sites: [{ file, line: 1, column: 1, name: 'import', compiled: false, detail }] }
  }
}
