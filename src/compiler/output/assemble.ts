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
  const starts = [0]
  while (lineBreak.test(source)) starts.push(lineBreak.lastIndex)
  return (offset) => {
    let low = 0
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle
    }
    return [low, offset - starts[low]]
  }
}

const enum Kind {
  Space,
  Word,
  Sign,
}

const kindOf = (character: string): Kind =>
  /[\w$]/.test(character) ? Kind.Word : /\s/.test(character) ? Kind.Space : Kind.Sign

const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => kindOf(String.fromCharCode(code)))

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
    let lineStart = 0
    for (;;) {
      const lineBreak = text.indexOf('\n', lineStart)
      const end = lineBreak < 0 ? text.length : lineBreak
      if (from) {
        const [line, first] = from.locate(start + lineStart)
        const segments = mappings[mappings.length - 1]
        for (let at = lineStart, before = Kind.Space; at < end; at++) {
          const kind: Kind = ASCII_KINDS[text.charCodeAt(at)] ?? kindOf(text[at])
          if (kind === Kind.Sign || (kind === Kind.Word && before !== Kind.Word))
            segments.push([column + at - lineStart, from.index, line, first + at - lineStart])
          before = kind
        }
      }
      if (lineBreak < 0) break
      mappings.push([])
      column = 0
      lineStart = lineBreak + 1
    }
    column += text.length - lineStart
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

export interface Output {
  readonly code: string
  /** Made when it is first read. Its first source is the file itself. */
  readonly map: DecodedSourceMap
}

/** A class, since V8 keeps all that an object literal's getter can reach until its next full collection. */
export class Assembly implements Output {
  readonly code: string
  #map: DecodedSourceMap | undefined

  constructor(
    private readonly main: Origin,
    private readonly parts: Part,
  ) {
    let code = ''
    eachPiece(parts, main, (text) => (code += text))
    this.code = code
  }

  get map(): DecodedSourceMap {
    return (this.#map ??= mapOf(this.parts, this.main))
  }
}
