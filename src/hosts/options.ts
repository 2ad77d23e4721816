import { hasFields, refuse } from '../common/check'
import type { CompileOptions } from '../compiler/compile'
import { describeSite, type Site } from '../compiler/report'

export const NAME = 'static-dispatch'

type FilePatterns = string | RegExp | (string | RegExp)[]

/**
 * The plugin's options.
 * @example
 * import plugin, { type Options } from 'static-dispatch/plugin'
 * const options: Options = { include: 'src/**', strict: true }
 * plugin.rollup(options)
 */
export interface Options {
  /** Globs or regular expressions for the files to transform. Default: every script and component. */
  readonly include?: FilePatterns
  /** Files to leave alone. Default: those under `node_modules`. */
  readonly exclude?: FilePatterns
  /** The most copies of any one factory, nested templates counted together. Default: 256. */
  readonly maxInstances?: number
  /** Print each call with what was made or why not, or pass it to a function. Default: false. */
  readonly report?: boolean | ((site: Site) => void)
  /** Fail the build if a call is left to the run time. Default: false. */
  readonly strict?: boolean
}

export interface ResolvedOptions extends CompileOptions {
  readonly include: (string | RegExp)[]
  readonly exclude: (string | RegExp)[]
  readonly report: ((site: Site) => void) | undefined
  readonly strict: boolean
}

function filePatterns(name: string, given: unknown): (string | RegExp)[] {
  const list = [given].flat()
  return list.every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)
    ? list
    : refuse(`The option ${name} must be a glob, a regular expression or an array of them`, given)
}

export function resolveOptions(given: unknown = {}, print: (line: string) => void): ResolvedOptions {
  if (!hasFields(given) || Array.isArray(given))
    return refuse("The plugin's options must be an object", given)
  const {
    include = [],
    exclude = /[\\/]node_modules[\\/]/,
    maxInstances = 256,
    report = false,
    strict = false,
    ...unknown
  } = given as Options
  for (const name of Object.keys(unknown)) {
    refuse(
      'Remove or rename the unknown option: the options are include, exclude, maxInstances, report and strict',
      name,
    )
  }
  if (!Number.isInteger(maxInstances) || maxInstances < 1) {
    refuse('The option maxInstances must be a whole number from 1 up', maxInstances, RangeError)
  }
  if (typeof report !== 'boolean' && typeof report !== 'function') {
    refuse('The option report must be true, false or a function', report)
  }
  if (typeof strict !== 'boolean') refuse('The option strict must be true or false', strict)
  return {
    include: filePatterns('include', include),
    exclude: filePatterns('exclude', exclude),
    maxInstances,
    report: report === true ? (site) => print(`[${NAME}] ${describeSite(site)}`) : report || undefined,
    strict,
  }
}
