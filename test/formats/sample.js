/**
 * Packages ship compiled code, so what any release's plugin wrote must run on every later run time. Folder N has a
 * source that uses what came with the format `static-dispatch/N`, its result, and its compiled form in each format
 * from N on.
 */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'

export const FORMATS = readdirSync(import.meta.dirname)
  .map(Number)
  .filter(Number.isInteger)

export const samplesOf = (format) => FORMATS.filter((sample) => sample <= format)

/** Not named as a script, so that no linter or formatter touches it. */
export const compiledAs = (format) => `compiled-${format}.txt`

export const pathOf = (sample, file) => join(import.meta.dirname, String(sample), file)

export const read = (sample, file) => readFileSync(pathOf(sample, file), 'utf8')

/** The default export of a module that imports only `library`. */
export function runOn(library, code) {
  const module = { exports: {} }
  const script = transformSync(code, { format: 'cjs' }).code
  new Function('require', 'module', `'use strict';${script}`)(() => library, module)
  return module.exports.default
}
