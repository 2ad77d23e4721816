/** The hook that `static-dispatch/register` gives to a Node that runs hooks on a thread of their own. */
import { buildFromEnvironment, compileLoaded, type Loaded } from './shared'

const build = buildFromEnvironment()

export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return compileLoaded(build, url, await next(url, context))
}
