/** Moves sites in code that another tool wrote to their places in the file on disk. */
import { originalPositionFor, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import type { Source } from '../compiler/host'
import type { Site } from '../compiler/report'
import { readText } from './files'
import type { EarlierMap } from './source-maps'

type Place = Pick<Site, 'line' | 'column'>

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

/** Every place where the text stands, other than inside a word. */
const placesOf = (text: string, lines: string[]): Place[] =>
  lines.flatMap((line, i) => {
    const places: Place[] = []
    for (let at = line.indexOf(text); at >= 0; at = line.indexOf(text, at + 1)) {
      if (!/[\w$]/.test(line.charAt(at - 1))) places.push({ line: i + 1, column: at + 1 })
    }
    return places
  })

/** The place of the same occurrence of the text that starts at the site, if both versions have it equally often. */
function twinOf(site: Place, start: RegExp, given: string[], written: string[]): Place | undefined {
  const text = start.exec(given[site.line - 1]?.slice(site.column - 1) ?? '')?.[0]
  if (!text) return undefined
  const [before, after] = [placesOf(text, written), placesOf(text, given)]
  const index = after.findIndex(({ line, column }) => line === site.line && column === site.column)
  return before.length === after.length ? before[index] : undefined
}

/** When the build wants no map, a tool makes none or a false one. So the text is tried first, and again last. */
export function placedOnDisk(sites: Site[], { code, file }: Source, earlier: () => EarlierMap): Site[] {
  const original = readText(file)
  if (original === undefined || original === code) return sites
  const [given, written] = [linesOf(code), linesOf(original)]
  let map: TraceMap | undefined | false

  function traced(site: Place): Place | undefined {
    if (map === undefined) {
      const made = earlier()
      map = !!made && new TraceMap(made as EncodedSourceMap)
    }
    const place = map && originalPositionFor(map, { line: site.line, column: site.column - 1 })
    return place && place.line !== null ? { line: place.line, column: place.column + 1 } : undefined
  }

  return sites.map((site) => ({
    ...site,
    ...(twinOf(site, /.+/, given, written) ?? traced(site) ?? twinOf(site, /^[\w$]+[(<]/, given, written)),
  }))
}
