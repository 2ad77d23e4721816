/** What every host shares: which files to compile, the compiler's view of the project, `report` and `strict`. */
import { isBuiltin } from 'node:module'
import { dirname, isAbsolute, join } from 'node:path'
import { compile, mentionsLibrary, type Compiled } from '../compiler/compile'
import type { Awaitable, Host, Language, Source } from '../compiler/host'
import type { Output } from '../compiler/output/assemble'
import { describeSite, type Site } from '../compiler/report'
import { isScript, readText } from './files'
import { matcher, matchesBelow, type Matcher } from './filter'
import type { ResolvedOptions } from './options'
import { placedOnDisk } from './places'
import { found, packageFolder, seesLibrary } from './resolve'
import type { EarlierMap } from './source-maps'

/** What a host can do while it loads one file. */
export interface Services {
  /** Gives a path in the form that the host gives to `compile`. May throw or reject. */
  resolve(specifier: string, importer: string): Awaitable<string | undefined>
  /** Makes a change to `file` compile the current one again. */
  watch?(file: string): void
  /** The map of what ran before us. It is asked for only to place a report. */
  earlierMap?(): EarlierMap
  /** Whether the source is the file as it has just been read, which need not then be read again. */
  isAsOnDisk?: boolean
  languageOf?(file: string): Language | undefined
  /** Whether another tool compiles that file before we see it. */
  isPrecompiled?(file: string): boolean
  onSites?(): void
}

/** Right code often leaves these: a shape that is passed on, or a lookup by a choice that is made elsewhere. */
const EXEMPT_FROM_STRICT = ['shape', 'lift', 'forward', 'pointerTo', 'instance']

export const after = <Value, Result>(
  value: Awaitable<Value>,
  use: (value: Value) => Result,
): Awaitable<Result> => (value instanceof Promise ? value.then(use) : use(value))

export class Build {
  #root!: string
  #included!: Matcher
  #excluded!: Matcher
  /** Whether `include` has matched a file, or has been reported for matching none. */
  #isIncludeSettled: boolean
  #memory = new Map<string, unknown>()
  #seesLibrary = new Map<string, boolean>()

  constructor(readonly options: ResolvedOptions) {
    this.#isIncludeSettled = options.include.length === 0
    this.setRoot(process.cwd())
  }

  /** Relative globs start from the host's root as well as from the working directory. */
  setRoot(root: string): void {
    const { include, exclude } = this.options
    const roots = [...new Set([root, process.cwd()])]
    this.#root = root
    this.#included = include.length > 0 ? matcher(include, roots) : () => true
    this.#excluded = matcher(exclude, roots)
  }

  /** Forgets what was read. For the start of a build, and for a change to any file. */
  restart(): void {
    this.#memory = new Map()
    this.#seesLibrary = new Map()
  }

  includes(file: string, query = ''): boolean {
    const either = (matches: Matcher): boolean => matches(file) || (query !== '' && matches(file + query))
    const included = !either(this.#excluded) && either(this.#included)
    this.#isIncludeSettled ||= included
    return included
  }

  /** Compiles an included file, and gives `undefined` if there is nothing to change. */
  compile(source: Source, services: Services): Awaitable<Output | undefined> {
    const host: Host = {
      memory: this.#memory,
      resolve: (specifier, importer) => this.#resolve(specifier, importer, services),
      watch: (file) => services.watch?.(file),
      hasLibrary: (importer) => this.#hasLibrary(importer),
      read(file) {
        const code = services.isAsOnDisk && file === source.file ? source.code : readText(file)
        const precompiled = services.isPrecompiled?.(file)
        return code === undefined
          ? undefined
          : { code, file, language: services.languageOf?.(file), precompiled }
      },
    }
    return after(compile(source, this.options, host), ({ output, sites }) => {
      if (sites.length > 0 && this.isHeard) {
        services.onSites?.()
        this.#publish(
          services.isAsOnDisk ? sites : placedOnDisk(sites, source, () => services.earlierMap?.()),
        )
      }
      return output
    })
  }

  get isHeard(): boolean {
    return this.options.strict || !!this.options.report
  }

  /** Reports each call in files that the host never let us change. */
  skip(sources: Source[], detail: string): void {
    const sites = sources.flatMap((source) => (compile(source, this.options) as Compiled).sites)
    this.#publish(sites.map((site) => ({ ...site, compiled: false, detail })))
  }

  /** For the end of a build. */
  finish(): void {
    if (!this.#isIncludeSettled) this.#reportInclude(this.#root, 'no file of the build')
  }

  /** For hosts that have no end: when a file with the library is not included, looks whether any file is. */
  passOver({ code, file }: Source): void {
    if (this.#isIncludeSettled || !this.isHeard || this.#excluded(file) || !mentionsLibrary(code)) return
    if (!matchesBelow(this.#root, (each) => this.includes(each))) {
      this.#reportInclude(file, `no file under ${this.#root}`)
    }
  }

  #reportInclude(file: string, nothing: string): void {
    const detail = `include (${this.options.include.join(', ')}) matches ${nothing}, apart from excluded ones`
    this.#publish([{ file, line: 1, column: 1, name: 'include', compiled: false, detail }])
    this.#isIncludeSettled = true
  }

  #publish(sites: Site[]): void {
    const { report, strict } = this.options
    for (const site of sites) report?.(site)
    const left = sites.filter((site) => strict && !site.compiled && !EXEMPT_FROM_STRICT.includes(site.name))
    if (left.length > 0) throw new Error(['static-dispatch (strict):', ...left.map(describeSite)].join('\n'))
  }

  #resolve(specifier: string, importer: string, services: Services): Awaitable<string | undefined> {
    // The host is not asked for built-ins and installed packages: Vite would warn of one, and pre-bundle the other.
    const installed = found(() => packageFolder(specifier, dirname(importer)))
    if (isBuiltin(specifier) || (installed && this.#excluded(join(installed, 'index.js')))) return undefined
    const ours = (file: string | undefined): string | undefined =>
      file && isAbsolute(file) && isScript(file) && !this.#excluded(file) && this.#included(file)
        ? file
        : undefined
    const answer = found(() => services.resolve(specifier, importer))
    return answer instanceof Promise ? answer.then(ours, () => undefined) : ours(answer)
  }

  #hasLibrary(importer: string): boolean {
    const folder = dirname(importer)
    if (!this.#seesLibrary.has(folder)) this.#seesLibrary.set(folder, seesLibrary(importer))
    return this.#seesLibrary.get(folder)!
  }
}
