import type { UnpluginInstance } from 'unplugin'
import { resolveOptions, type Options } from './options'
import { needPeers, peer, TRANSFORM_PEERS } from '../compiler/peers'
import { LIBRARY_MENTIONS, SCRIPT_FILE, transform } from './transform'

export type { Site } from '../compiler/report'
export type { Options } from './options'

needPeers('static-dispatch/plugin', ['unplugin', ...TRANSFORM_PEERS])

/**
 * The build plugin. It makes a copy of each template's factory per choice, a private kernel per call of an
 * order function or `fuse`, and a `switch` of each static table, with no code generation at run time.
 * @example
 * import plugin from 'static-dispatch/plugin'
 * const config = { plugins: [plugin.vite({ strict: true })] }
 */
const plugin: UnpluginInstance<Options | undefined, false> = peer('unplugin').createUnplugin((given) => {
  const options = resolveOptions(given, (line) => console.log(line))
  const include = options.include.length > 0 ? options.include : SCRIPT_FILE
  return {
    name: 'static-dispatch',
    // Before TypeScript and JSX are compiled away, so that reports and errors point at the source.
    enforce: 'pre',
    transform: {
      filter: { id: { include, exclude: options.exclude }, code: { include: LIBRARY_MENTIONS } },
      handler(code, id) {
        const output = transform(code, id, options)
        return output && { code: output.code, map: new (peer('magic-string').SourceMap)(output.map) }
      },
    },
  }
})

export default plugin
