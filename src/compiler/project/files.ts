/** The project's other files, as far as the host has answered for them. */
import type { Module } from '../analysis/module'
import { parse, type Rejection } from '../analysis/parse'
import type { Host, Source } from '../host'

const SPECIFIER =
  /\b(?:import|export)\s+type\s*\{[^}]*\}\s*from|\b(?:from|import|require\s*\()\s*(['"`])([^'"`\n]+)\1/g

/** Every specifier that a file imports values from, and whatever else looks like one. Far cheaper than parsing it. */
export const specifiersIn = (code: string): string[] => [
  ...new Set([...code.matchAll(SPECIFIER)].flatMap((found) => found[2] ?? [])),
]

/**
 * The compiler does not wait. Where the host answers with a promise, the answer is "not found" for now, and the
 * caller compiles again once `pending` has settled.
 */
export class Files {
  readonly pending: Promise<unknown>[] = []
  /** The files that the output depends on. */
  readonly consulted = new Set<string>()

  constructor(
    private readonly host: Host,
    /** The file that is being compiled. */
    private readonly current: Source,
  ) {}

  /** What `make` gives, kept for the whole build unless it rests on an answer that has not come yet. */
  remember<Value>(key: string, make: () => Value): Value {
    const { memory } = this.host
    if (memory.has(key)) return memory.get(key) as Value
    const before = this.pending.length
    const value = make()
    if (this.pending.length === before) memory.set(key, value)
    return value
  }

  resolve(specifier: string, importer: string): string | undefined {
    const key = `resolve\0${importer.replace(/[^\\/]*$/, '')}\0${specifier}`
    const { memory } = this.host
    const answer = this.remember(key, () => {
      const given = this.host.resolve(specifier, importer)
      if (typeof given !== 'object') return given
      return given.then(
        (file) => void memory.set(key, file),
        () => void memory.set(key, undefined),
      )
    })
    if (typeof answer !== 'object') return answer
    this.pending.push(answer)
    return undefined
  }

  source(file: string): Source | undefined {
    return this.remember(`source\0${file}`, () => this.host.read(file))
  }

  /** The files that one imports. */
  importsOf(file: string): string[] {
    return this.remember(`imports\0${file}`, () =>
      specifiersIn(this.source(file)?.code ?? '').flatMap((specifier) => this.resolve(specifier, file) ?? []),
    )
  }

  /** The current file. One that makes a template is likely to be imported, so its parse is shared. */
  parseCurrent(): Module | Rejection {
    const { file, code, language } = this.current
    const read = code.includes('template') ? this.source(file) : undefined
    const isSame = read?.code === code && read.language === language
    return isSame ? this.remember(`module\0${file}`, () => parse(this.current)) : parse(this.current)
  }

  module(file: string): Module | undefined {
    this.consulted.add(file)
    const source = this.source(file)
    // Reached through a cycle, the current file is another file to the code that imports it.
    const key = `${file === this.current.file ? 'cyclic' : 'module'}\0${file}`
    const parsed = source && this.remember(key, () => parse(source))
    return parsed && 'program' in parsed ? parsed : undefined
  }
}
