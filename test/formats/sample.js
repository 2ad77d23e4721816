/**
 * Packages ship compiled code, so what any release's plugin wrote must run on every later run time. Each numbered
 * folder holds a sample of the format `static-dispatch/<number>`: a source, what the plugin made of it, and its result.
 */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'

/** The output is not named as a script, so that no linter or formatter touches it. */
const FILES = { source: 'source.js', compiled: 'compiled.txt', expected: 'expected.json' }

export const pathOf = (format, part) => join(import.meta.dirname, format, FILES[part])

export const read = (format, part) => readFileSync(pathOf(format, part), 'utf8')

/** The default export of a module that imports only `library`. */
export function runOn(library, code) {
  const module = { exports: {} }
  const script = transformSync(code, { format: 'cjs' }).code
  new Function('require', 'module', `'use strict';${script}`)(() => library, module)
  return module.exports.default
}
