import { readFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { originalPositionFor, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import { SourceMap } from 'magic-string'
import type { Source } from '../compiler/host'
import type { Output } from '../compiler/output/assemble'
import type { Site } from '../compiler/report'
import { readText } from './files'

/** A source map that an earlier tool made, as an object or as JSON. */
export type EarlierMap = object | string | null | undefined

const MARKER = '//# sourceMappingURL='

/** The map that a compiler named on the file's last line, with absolute sources. */
export function attachedMap({ code, file }: Source): EarlierMap {
  const at = code.lastIndexOf(MARKER)
  const address = at < 0 ? undefined : /^(\S+)\s*$/.exec(code.slice(at + MARKER.length))?.[1]
  if (!address) return undefined
  try {
    const isInline = address.startsWith('data:')
    const base = new URL(isInline ? '' : address, pathToFileURL(file))
    const data = isInline
      ? Buffer.from(address.slice(address.indexOf(',') + 1), 'base64')
      : readFileSync(base)
    const map: EncodedSourceMap = JSON.parse(data.toString())
    const sources = new TraceMap(map, base.href).resolvedSources.map((source) =>
      source.startsWith('file:') ? fileURLToPath(source) : source,
    )
    return { ...map, sourceRoot: undefined, sources }
  } catch {
    return undefined // Hosts ignore a missing or broken map too.
  }
}

/** The output's map, extended through an earlier one. Rollup does that for a plugin; the others do not. */
export function mapOf(output: Output, earlier?: EarlierMap): object {
  if (!earlier) return new SourceMap(output.map)
  return remapping([{ ...output.map, version: 3 }, earlier] as SourceMapInput[], () => null)
}

export function withInlineMap(output: Output, earlier: EarlierMap): string {
  const data = Buffer.from(JSON.stringify(mapOf(output, earlier))).toString('base64')
  return `${output.code}${MARKER}data:application/json;base64,${data}\n`
}

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

/**
 * Moves sites in code that another tool wrote to their places in the file on disk. A line that the tool kept is
 * found by its text, because tools make no map when the build wants none.
 */
export function placedOnDisk(sites: Site[], { code, file }: Source, earlier: () => EarlierMap): Site[] {
  const original = readText(file)
  if (original === undefined || original === code) return sites
  const [given, written] = [linesOf(code), linesOf(original)]
  const indent = (line: string): number => line.length - line.trimStart().length
  let traced: TraceMap | undefined

  return sites.map((site) => {
    const text = given[site.line - 1] ?? ''
    const twins = (lines: string[]): number[] =>
      lines.flatMap((each, i) => (each.trim() === text.trim() ? i : []))
    const kept: number | undefined = twins(written)[twins(given).indexOf(site.line - 1)]
    if (kept !== undefined) {
      return { ...site, line: kept + 1, column: site.column - indent(text) + indent(written[kept]) }
    }
    const map = traced ?? earlier()
    if (!map) return site
    traced = new TraceMap(map as EncodedSourceMap)
    const { line, column } = originalPositionFor(traced, { line: site.line, column: site.column - 1 })
    return line === null ? site : { ...site, line, column: column + 1 }
  })
}
