/** The options `include` and `exclude`. Either kind of slash separates folders, in patterns and in paths. */
import { readdirSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import picomatch from 'picomatch'

export type Pattern = string | RegExp

/** Whether a path matches. */
export type Matcher = (file: string) => boolean

export const slashed = (path: string): string => path.replaceAll('\\', '/')

export const escaped = (text: string): string => text.replace(/[$()*+.?[\]^{|}]/g, '\\$&')

function globMatcher(given: string, roots: readonly string[]): Matcher {
  const glob = slashed(given)
  const isAnchored = /^(\*\*|\/|[a-z]:\/)/i.test(glob)
  const folders = roots.map((root) => slashed(root).replace(/\/$/, ''))
  const under = (folder: string): string => {
    const [, steps, rest] = /^((?:\.\.?\/)*)(.*)$/s.exec(glob)!
    return escaped(slashed(join(`${folder}/`, steps))) + rest
  }
  const matches = picomatch(isAnchored ? glob : folders.map(under), { dot: true })
  return (file) => matches(slashed(file))
}

// `search` neither reads nor moves the `lastIndex` of a global expression.
const regExpMatcher =
  (pattern: RegExp): Matcher =>
  (file) =>
    slashed(file).search(pattern) >= 0 || file.search(pattern) >= 0

/** A relative glob may start from any of the `roots`. */
export function matcher(patterns: readonly Pattern[], roots: readonly string[]): Matcher {
  const matchers = patterns.map((each) =>
    typeof each === 'string' ? globMatcher(each, roots) : regExpMatcher(each),
  )
  return (file) => matchers.some((matches) => matches(file))
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** Whether any file below `folder` matches, apart from installed packages and hidden folders. */
export const matchesBelow = (folder: string, matches: Matcher): boolean =>
  entriesOf(folder).some((entry) =>
    entry.isDirectory()
      ? !/^(\.|node_modules$)/.test(entry.name) && matchesBelow(join(folder, entry.name), matches)
      : matches(join(folder, entry.name)),
  )
