/**
 * A copy of a function template has lines of another file, but Rollup and Rolldown take a transform's map to be
 * about one file. So such lines travel under numbers past the end of any file, and get their own back in the bundle.
 */
import { dirname, relative, resolve } from 'node:path'
import { decodedMappings, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import { SourceMap, type DecodedSourceMap, type SourceMapSegment } from 'magic-string'
import type { NormalizedOutputOptions, OutputBundle } from 'rollup'
import { textOf } from '../files'
import { slashed } from '../filter'

const FIRST_LINE = 10_000_000

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=)data:application\/json\S+(?=\s*$)/

interface Loan {
  readonly file: string
  readonly content: string
  readonly firstLine: number
}

export class BorrowedLines {
  readonly #loans: Loan[] = []
  #nextLine = FIRST_LINE

  #loanOf(file: string, content: string): Loan {
    const known = this.#loans.find((loan) => loan.file === file && loan.content === content)
    if (known) return known
    const loan = { file, content, firstLine: this.#nextLine }
    this.#loans.push(loan)
    this.#nextLine += content.split('\n').length
    return loan
  }

  /** The same map with one source. */
  fold(map: DecodedSourceMap): DecodedSourceMap {
    const { sources, sourcesContent = [] } = map
    if (sources.length < 2) return map
    const offsets = sources.map((file, i) => (i > 0 ? this.#loanOf(file, sourcesContent[i]!).firstLine : 0))
    const folded = ([column, source, line, at]: SourceMapSegment): SourceMapSegment => [
      column,
      0,
      offsets[source!] + line!,
      at!,
    ]
    const mappings = map.mappings.map((segments) => segments.map(folded))
    return { ...map, sources: sources.slice(0, 1), sourcesContent: sourcesContent.slice(0, 1), mappings }
  }

  #unfolded(map: EncodedSourceMap, folder: string): SourceMap {
    const sources = [...map.sources] as string[]
    const sourcesContent = map.sourcesContent && ([...map.sourcesContent] as string[])
    const indexOf = ({ file, content }: Loan): number => {
      const source = slashed(relative(folder, file))
      if (sources.includes(source)) return sources.indexOf(source)
      sourcesContent?.push(content)
      return sources.push(source) - 1
    }
    const mappings = decodedMappings(new TraceMap(map)) as SourceMapSegment[][]
    for (const segment of mappings.flat()) {
      if (segment.length === 1 || segment[2] < FIRST_LINE) continue
      const loan = this.#loans.findLast(({ firstLine }) => firstLine <= segment[2])
      if (loan) segment.splice(1, 2, indexOf(loan), segment[2] - loan.firstLine)
    }
    const encoded = new SourceMap({ file: '', sources, names: [], mappings })
    return Object.assign(encoded, map, { sources, sourcesContent, mappings: encoded.mappings })
  }

  /** Corrects the maps of a finished bundle. */
  restore({ dir, file }: NormalizedOutputOptions, bundle: OutputBundle): void {
    if (this.#loans.length === 0) return
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue
      const asset = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`]
      const isSeparate = asset?.type === 'asset'
      const given = isSeparate
        ? JSON.parse(textOf(asset.source))
        : chunk.map && JSON.parse(JSON.stringify(chunk.map))
      if (!given) continue
      const map = this.#unfolded(given, dirname(file ? resolve(file) : resolve(dir ?? '.', chunk.fileName)))
      chunk.map = map as never
      if (isSeparate) asset.source = map.toString()
      else chunk.code = chunk.code.replace(INLINE_MAP, map.toUrl())
    }
  }
}
