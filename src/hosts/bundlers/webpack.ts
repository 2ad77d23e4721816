/** webpack and Rspack: two rules that lead to `static-dispatch/loader`. */
import { createHash } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import type { Compiler, WebpackPluginInstance } from 'webpack'
import type { Build } from '../build'
import { COMPONENT, isScript } from '../files'
import { NAME } from '../options'

/** Where the loader's options hold the plugin's build. A loader on another thread gets only the plain fields. */
export const SHARED_BUILD = Symbol.for('static-dispatch/build')

function loaderEntry(build: Build): { loader: string; ident: string; options: object } {
  const { maxInstances, strict, report, include, exclude } = build.options
  const plain = { maxInstances, strict, report: !!report }
  // The name is a part of each module's key in the cache, so other options compile it again.
  const hash = createHash('sha256').update(JSON.stringify([plain, String(include), String(exclude)]))
  return {
    loader: fileURLToPath(new URL('./loader.cjs', import.meta.url)),
    ident: `${NAME}-${hash.digest('hex').slice(0, 8)}`,
    options: { ...plain, [SHARED_BUILD]: build },
  }
}

export const webpackPlugin = (build: Build): WebpackPluginInstance => ({
  apply(compiler: Compiler) {
    const use = [loaderEntry(build)]
    build.setRoot(compiler.context)
    compiler.options.module.rules.unshift(
      { enforce: 'pre', test: (file) => isScript(file) && build.includes(file), use },
      { enforce: 'post', test: (file) => COMPONENT.test(file) && build.includes(file), use },
    )
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      build.restart()
      compilation.hooks.finishModules.tap(NAME, () => {
        try {
          build.finish()
        } catch (error) {
          compilation.errors.push(new compiler.webpack.WebpackError((error as Error).message))
        }
      })
    })
  },
})
