/** The module hooks behind `static-dispatch/register`. */
import { writeSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { refuse } from '../common/check'
import { throughEarlierMap } from './earlier-map'
import { resolveOptions } from './options'
import { transform } from './transform'

interface Loaded {
  readonly format?: string | null
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

const VARIABLE = 'STATIC_DISPATCH'

function optionsFromEnvironment(): ReturnType<typeof resolveOptions> {
  let given: unknown
  try {
    given = JSON.parse(process.env[VARIABLE] || '{}')
  } catch {
    refuse(`${VARIABLE} must be JSON, such as {"report":true}`, process.env[VARIABLE])
  }
  // Written directly: from the hooks' own thread, `console` output can be lost when the program ends.
  return resolveOptions(given, (line) => writeSync(2, `${line}\n`))
}

const options = optionsFromEnvironment()

/** A string is taken as a part of the path, since JSON has no regular expressions. */
const matches = (patterns: (string | RegExp)[], file: string): boolean =>
  patterns.some((pattern) => (typeof pattern === 'string' ? file.includes(pattern) : pattern.test(file)))

function transformed(url: string, loaded: Loaded): Loaded {
  const { format, source } = loaded
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return loaded
  const file = fileURLToPath(url)
  if (matches(options.exclude, file) || (options.include.length > 0 && !matches(options.include, file)))
    return loaded
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source)
  const output = transform(code, file, options)
  if (!output) return loaded
  return {
    ...loaded,
    source: `${output.code}//# sourceMappingURL=${throughEarlierMap(output.map, code, url).toUrl()}\n`,
  }
}

export function loadSync(
  url: string,
  context: object,
  next: (url: string, context: object) => Loaded,
): Loaded {
  return transformed(url, next(url, context))
}

export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return transformed(url, await next(url, context))
}
