import type { DecodedSourceMap, default as MagicString } from 'magic-string'
import { peer } from '../peers'

/** A stretch of the source, kept as it is. */
export interface Slice {
  readonly start: number
  readonly end: number
}

/** Output: new text, source, or a list of either. The same source may appear many times. */
export type Part = string | Slice | Part[]

export interface Output {
  readonly code: string
  readonly map: DecodedSourceMap
}

export const joined = (parts: Part[], separator: string): Part[] =>
  parts.map((part, i) => (i > 0 ? [separator, part] : part))

/**
 * Turns parts into code and a source map. A `MagicString` can only move forward through its source, so a
 * new one begins wherever the output goes back, as each copy of a factory does.
 */
export function assemble(source: string, filename: string, parts: Part): Output {
  const { default: Magic, Bundle } = peer('magic-string')
  const bundle = new Bundle({ separator: '' })
  let run: MagicString = new Magic(source)
  let position = 0

  const skipTo = (end: number): void => void (end > position && run.remove(position, end))
  const finishRun = (): void => {
    skipTo(source.length)
    bundle.addSource({ filename, content: run })
  }

  function add(part: Part): void {
    if (Array.isArray(part)) return part.forEach(add)
    if (typeof part === 'string') return void run.appendLeft(position, part)
    if (part.start === part.end) return
    if (part.start < position) {
      finishRun()
      run = new Magic(source)
      position = 0
    }
    skipTo(part.start)
    position = part.end
  }

  add(parts)
  finishRun()
  return {
    code: bundle.toString(),
    map: bundle.generateDecodedMap({ hires: 'boundary', includeContent: true }),
  }
}
