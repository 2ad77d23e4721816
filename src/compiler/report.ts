import { locator, type Origin } from './output/assemble'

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

/** Gives the place of each position in a file, as an editor counts. */
export function placesIn({
  file,
  source,
}: Origin): (offset: number) => Pick<Site, 'file' | 'line' | 'column'> {
  const locate = locator(source, /\r\n?|\n/g)
  return (offset) => {
    const [line, column] = locate(offset)
    return { file, line: line + 1, column: column + 1 }
  }
}

/** The start of some code, for a reason in the report. */
export function quote(
  { range: [start, end] }: { range: readonly [number, number] },
  { source }: Origin,
): string {
  const [line] = source.slice(start, Math.min(end, start + 60)).split(/[\r\n]/)
  return `\`${line.trim()}${line.length < end - start ? '…' : ''}\``
}
