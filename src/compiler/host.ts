/** What the compiler is given, and what it asks of a bundler or run time. */
export type Awaitable<Value> = Value | Promise<Value>

export type Language = 'js' | 'jsx' | 'ts' | 'tsx'

export interface Source {
  readonly code: string
  /** An absolute path with no query. */
  readonly file: string
  /** Default: by the file's extension. */
  readonly language?: Language
  /** From `read`: another tool changes this file before the compiler sees it, so its functions cannot be copied. */
  readonly precompiled?: boolean
}

export interface Host {
  /**
   * The script that an import means, found as the host itself would find it. `undefined` for anything that is not
   * a script of the project: a built-in, an external, a virtual module, a file that `exclude` matches.
   */
  resolve(specifier: string, importer: string): Awaitable<string | undefined>
  /** A resolved file, as `compile` would be given it. */
  read(file: string): Source | undefined
  /** Says that a change to this file must compile the current one again. */
  watch(file: string): void
  /** Whether the file could import the library. One in a package that does not depend on it cannot. */
  hasLibrary(importer: string): boolean
  /** The compiler's own cache: the same for a whole build, and new once a file has changed. */
  readonly memory: Map<string, unknown>
}
