/**
 * What the plugin did with one call.
 * @example
 * import plugin, { type Site } from 'static-dispatch/plugin'
 * const left: Site[] = []
 * plugin.vite({ report: (site) => void (site.compiled || left.push(site)) })
 */
export interface Site {
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** Counted from 1. */
  readonly column: number
  /** The library function that is called. */
  readonly name: string
  /** False if the call was left to the run time. */
  readonly compiled: boolean
  /** What was made, or why not. */
  readonly detail: string
}

export const describeSite = ({ file, line, column, name, compiled, detail }: Site): string =>
  `${file}:${line}:${column} ${name}: ${compiled ? detail : `left to the run time, because ${detail}`}`
