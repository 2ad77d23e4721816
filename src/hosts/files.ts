/** What a file is, by its name, and what it holds. */
import { readFileSync } from 'node:fs'
import type { Language } from '../compiler/host'

const SCRIPT = /\.[cm]?[jt]sx?$/
const DECLARATIONS = /\.d\.[cm]?ts$/

export const isScript = (file: string): boolean => SCRIPT.test(file) && !DECLARATIONS.test(file)

/** Files that a framework turns into a script. They are compiled afterwards, when their markup is code too. */
export const COMPONENT = /\.(vue|svelte|astro|mdx|marko|riot)$/

export const isLanguage = (name: unknown): name is Language => /^[jt]sx?$/.test(String(name))

/** A module's id as a path and a query, which is empty or begins with `?`. */
export function splitQuery(id: string): [file: string, query: string] {
  const at = id.indexOf('?')
  return at < 0 ? [id, ''] : [id.slice(0, at), id.slice(at)]
}

/** Hosts differ on whether they keep a byte-order mark, and the compiler must see one text for one file. */
export const withoutMark = (text: string): string => (text.startsWith('\ufeff') ? text.slice(1) : text)

export function readText(file: string): string | undefined {
  try {
    return withoutMark(readFileSync(file, 'utf8'))
  } catch {
    return undefined // A virtual module, or a file that the host will miss too.
  }
}

export const textOf = (source: string | ArrayBuffer | NodeJS.ArrayBufferView): string =>
  typeof source === 'string' ? withoutMark(source) : new TextDecoder().decode(source)
