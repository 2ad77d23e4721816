import type { DecodedSourceMap, SourceMapSegment } from 'magic-string'

/** A stretch of the source, kept as it is. */
export interface Slice {
  readonly start: number
  readonly end: number
}

/** A file that output is taken from. */
export interface Origin {
  readonly file: string
  readonly source: string
}

/** Output: new text, source, a part whose source is another file's, or a list of these. Source may appear many times. */
export type Part = string | Slice | { readonly from: Origin; readonly part: Part } | Part[]

export interface Output {
  readonly code: string
  /** Made when it is first read. Its first source is the file itself. */
  readonly map: DecodedSourceMap
}

export const joined = (parts: Part[], separator: string): Part[] =>
  parts.map((part, i) => (i > 0 ? [separator, part] : part))

type Visit = (text: string, origin?: Origin, start?: number) => void

function eachPiece(part: Part, origin: Origin, visit: Visit): void {
  if (typeof part === 'string') visit(part)
  else if (Array.isArray(part)) for (const each of part) eachPiece(each, origin, visit)
  else if ('from' in part) eachPiece(part.part, part.from, visit)
  else visit(origin.source.slice(part.start, part.end), origin, part.start)
}

/** Gives the line and column, counted from 0, of a position in the text. */
export function locator(
  source: string,
  lineBreak = /\n/g,
): (offset: number) => [line: number, column: number] {
  const starts = [0, ...Array.from(source.matchAll(lineBreak), (found) => found.index + found[0].length)]
  return (offset) => {
    let [low, high] = [0, starts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle
    }
    return [low, offset - starts[low]]
  }
}

/**
 * Lists where each word and sign came from; magic-string encodes the list. Its editor is not used, since it only
 * moves forward, and one for each copy or pass of a loop would read the whole file again.
 */
function mapOf(parts: Part, main: Origin): DecodedSourceMap {
  const origins = new Map([[main, { index: 0, locate: locator(main.source) }]])
  const mappings: SourceMapSegment[][] = [[]]
  let column = 0
  eachPiece(parts, main, (text, origin, start = 0) => {
    if (origin && !origins.has(origin))
      origins.set(origin, { index: origins.size, locate: locator(origin.source) })
    const from = origin && origins.get(origin)
    let lineStart = -column
    for (const { 0: token, index } of text.matchAll(from ? /\n|[\w$]+|\S/g : /\n/g)) {
      if (token !== '\n')
        mappings.at(-1)!.push([index - lineStart, from!.index, ...from!.locate(start + index)])
      else {
        mappings.push([])
        lineStart = index + 1
      }
    }
    column = text.length - lineStart
  })
  const all = [...origins.keys()]
  return {
    file: '',
    names: [],
    mappings,
    sources: all.map(({ file }) => file),
    sourcesContent: all.map(({ source }) => source),
  }
}

export function assemble(main: Origin, parts: Part): Output {
  let code = ''
  let map: DecodedSourceMap | undefined
  eachPiece(parts, main, (text) => (code += text))
  return {
    code,
    get map() {
      return (map ??= mapOf(parts, main))
    },
  }
}
