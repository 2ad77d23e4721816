import { readFileSync } from 'node:fs'
import { SourceMap as NodeSourceMap, type SourceMapPayload, type SourceMapping } from 'node:module'
import type { DecodedSourceMap, SourceMap, SourceMapSegment } from 'magic-string'
import { peer } from '../compiler/peers'

const MARKER = '//# sourceMappingURL='

/** The map that a compiler left at the end of the file, and the URL that its sources are relative to. */
function readEarlierMap(code: string, url: string): [SourceMapPayload, URL | string] | undefined {
  const lastLine = code.trimEnd().split('\n').at(-1)!
  if (!lastLine.startsWith(MARKER)) return undefined
  try {
    const location = new URL(lastLine.slice(MARKER.length), url)
    if (location.protocol !== 'data:') return [JSON.parse(readFileSync(location, 'utf8')), location]
    return [JSON.parse(Buffer.from(lastLine.slice(lastLine.indexOf(',') + 1), 'base64').toString()), url]
  } catch {
    return undefined // Node ignores a missing or broken map too.
  }
}

/** Extends a map through the one that the file came with. Bundlers do this for a plugin; Node does not. */
export function throughEarlierMap(map: DecodedSourceMap, code: string, url: string): SourceMap {
  const { SourceMap } = peer('magic-string')
  const [payload, base] = readEarlierMap(code, url) ?? []
  if (!payload) return new SourceMap({ ...map, sources: [url] })
  const earlier = new NodeSourceMap(payload)
  const mappings = map.mappings.map((line) =>
    line.flatMap(([column, , sourceLine, sourceColumn]): SourceMapSegment[] => {
      const entry: Partial<SourceMapping> =
        sourceLine === undefined ? {} : earlier.findEntry(sourceLine, sourceColumn!)
      return entry.originalSource !== undefined
        ? [
            [
              column,
              payload.sources.indexOf(entry.originalSource),
              entry.originalLine!,
              entry.originalColumn!,
            ],
          ]
        : []
    }),
  )
  const sources = payload.sources.map((source) => new URL((payload.sourceRoot ?? '') + source, base).href)
  return new SourceMap({ ...map, sources, sourcesContent: payload.sourcesContent, names: [], mappings })
}
