import { writeSync } from 'node:fs'
import { refuse } from '../../common/check'
import { Build } from '../build'
import { escaped, slashed, type Pattern } from '../filter'
import { resolveOptions } from '../options'

const VARIABLE = 'STATIC_DISPATCH'

/** A string is a glob or a part of the path, since JSON has no regular expressions. */
const withParts = (patterns: Pattern[]): Pattern[] =>
  patterns.flatMap((pattern) => [pattern, new RegExp(escaped(slashed(pattern as string)))])

/** The build behind `static-dispatch/register`, whose options are JSON in an environment variable. */
export function buildFromEnvironment(): Build {
  let given: unknown
  try {
    given = JSON.parse(process.env[VARIABLE] || '{}')
  } catch {
    refuse(`${VARIABLE} must be JSON, such as {"report":true}`, process.env[VARIABLE])
  }
  // Written directly: from the hooks' own thread, `console` output can be lost when the program ends.
  const options = resolveOptions(given, (line) => writeSync(2, `${line}\n`))
  const widened = (patterns: Pattern[]): Pattern[] =>
    typeof patterns[0] === 'string' ? withParts(patterns) : patterns
  return new Build({ ...options, include: widened(options.include), exclude: widened(options.exclude) })
}
