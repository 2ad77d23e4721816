/** The compiler's entry: parse, analyse, rewrite, assemble. It knows no bundler. */
import type { Module } from './analysis/module'
import { parse, type Rejection } from './analysis/parse'
import type { Awaitable, Host, Source } from './host'
import { Assembly, type Output } from './output/assemble'
import { Files } from './project/files'
import { mentionsLibrary, Project } from './project/project'
import { placesIn, type Site } from './report'
import { rewriteModule } from './rewrite'

export { mentionsLibrary }

export interface CompileOptions {
  readonly maxInstances: number
}

export interface Compiled {
  /** Absent if nothing changed. */
  readonly output?: Output
  readonly sites: Site[]
}

function skipped({ code, file }: Source, detail: string, offset = 0): Compiled {
  return { sites: [{ ...placesIn({ file, source: code })(offset), name: 'import', compiled: false, detail }] }
}

/** Compiles one file. The result is a promise only if the host answered with one. */
export function compile(source: Source, { maxInstances }: CompileOptions, host?: Host): Awaitable<Compiled> {
  const isUser = mentionsLibrary(source.code)
  let parsed: Module | Rejection | undefined

  function attempt(files: Files | undefined): Compiled {
    const project = files && new Project(files)
    const isConcerned = project?.concerns(source) || isUser
    if (!isConcerned || files?.pending.length) return { sites: [] }
    try {
      parsed ??= files ? files.parseCurrent() : parse(source)
      if ('message' in parsed)
        return skipped(source, `the file does not parse: ${parsed.message}`, parsed.offset)
      parsed.links = project
      const { parts, sites } = rewriteModule(parsed, maxInstances, isUser || !!host?.hasLibrary(source.file))
      return { output: parts ? new Assembly(parsed, parts) : undefined, sites }
    } catch (error) {
      // Analysis recurses, and a chain of thousands of calls overflows the stack.
      if (!(error instanceof RangeError)) throw error
      return skipped(source, 'the file nests too deeply to analyse')
    }
  }

  function untilAnswered(): Awaitable<Compiled> {
    const files = host && new Files(host, source)
    const compiled = attempt(files)
    if (files?.pending.length) return Promise.all(files.pending).then(untilAnswered)
    for (const file of files?.consulted ?? []) host!.watch(file)
    return compiled
  }

  return untilAnswered()
}
