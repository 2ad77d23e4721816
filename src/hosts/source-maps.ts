import { readFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import { SourceMap, type DecodedSourceMap } from 'magic-string'
import type { Source } from '../compiler/host'
import type { Output } from '../compiler/output/assemble'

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

/** A map for a host, extended through an earlier one. Rollup does that for a plugin; the others do not. */
export function encoded(map: DecodedSourceMap, earlier?: EarlierMap): object {
  if (!earlier) return new SourceMap(map)
  // The first source that is asked about is the file itself.
  const answers = [earlier as SourceMapInput]
  return remapping({ ...map, version: 3 } as SourceMapInput, () => answers.pop())
}

export function withInlineMap(output: Output, earlier: EarlierMap): string {
  const data = Buffer.from(JSON.stringify(encoded(output.map, earlier))).toString('base64')
  return `${output.code}${MARKER}data:application/json;base64,${data}\n`
}
