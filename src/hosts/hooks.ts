/** The hook that `static-dispatch/register` gives to a Node that runs hooks on a thread of their own. */
import * as parser from 'oxc-parser'
import { buildFromEnvironment, compileLoaded, useParser, type Loaded } from './shared'

// On this thread of Node 22, `require` fails on an ES module once a hook is registered.
useParser(parser)

const build = buildFromEnvironment()

/** `--require` runs on this thread too, and so registers the hook twice. */
const answers = new WeakSet<Loaded>()

export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  const loaded = await next(url, context)
  const answer = answers.has(loaded) ? loaded : compileLoaded(build, url, loaded)
  answers.add(answer)
  return answer
}
