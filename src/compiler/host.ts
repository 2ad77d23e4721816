/** What the compiler is given, and what it asks of a bundler or run time. */
export type Awaitable<Value> = Value | Promise<Value>

export type Language = 'js' | 'jsx' | 'ts' | 'tsx'

export interface Source {
  readonly code: string
  /** An absolute path with no query. */
  readonly file: string
  /** Default: by the file's extension. */
  readonly language?: Language
}

export interface Host {
  /**
   * The script that an import means, found as the host itself would find it. `undefined` for anything that is not
   * a script of the project: a built-in, an external, a virtual module, a file that `exclude` matches.
   */
  resolve(specifier: string, importer: string): Awaitable<string | undefined>
  /** A resolved file as it is on disk. From then on, a change to it must compile the current file again. */
  read(file: string): Source | undefined
}
