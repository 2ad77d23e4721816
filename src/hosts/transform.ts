import { compile, type Compiled } from '../compiler/compile'
import type { Output } from '../compiler/output/assemble'
import { describeSite } from '../compiler/report'
import type { ResolvedOptions } from './options'

/** Matches the id of a script, with or without a query. */
export const SCRIPT_FILE = /\.[cm]?[jt]sx?(\?|$)/

/** A file with neither of these cannot import the library, and is never parsed. */
export const LIBRARY_MENTIONS = ["'static-dispatch", '"static-dispatch']

const DECLARATION_FILE = /\.d\.[cm]?ts$/

/** Transforms one file, or gives `undefined` if there is nothing to change. */
export function transform(code: string, id: string, options: ResolvedOptions): Output | undefined {
  const [file] = id.split('?')
  if (!SCRIPT_FILE.test(file) || DECLARATION_FILE.test(file)) return undefined
  const { output, sites } = compile({ code, file }, options) as Compiled
  if (options.report) sites.forEach((site) => options.report?.(site))
  const left = options.strict ? sites.filter((site) => !site.compiled) : []
  if (left.length > 0) throw new Error(['static-dispatch (strict):', ...left.map(describeSite)].join('\n'))
  return output
}
