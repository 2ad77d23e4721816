/**
 * A real build with each supported bundler: `entry` in `folder` becomes `out/main.js`, with a source map. In each,
 * `@/` is an alias of `src/`, and `more` is added to the bundler's own options.
 */
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import plugin from 'static-dispatch/plugin'
import { node } from '../support/project.js'

async function rollupLike(bundler, folder, entry, plugins, more) {
  function resolveId(id) {
    if (id.startsWith('@/')) return resolve(folder, 'src', id.slice(2))
    return id === 'static-dispatch' ? join(folder, 'node_modules/static-dispatch/dist/portable.js') : null
  }
  const bundle = await bundler({
    input: join(folder, entry),
    plugins: [{ name: 'resolve', resolveId }, ...plugins],
    logLevel: 'silent',
    ...more,
  })
  await bundle.write({ file: join(folder, 'out/main.js'), sourcemap: true })
  await bundle.close()
}

async function webpackLike(bundler, folder, entry, plugins, more) {
  const compiler = bundler({
    mode: 'production',
    context: folder,
    entry: `./${entry}`,
    devtool: 'source-map',
    experiments: { outputModule: true },
    optimization: { minimize: false },
    resolve: { alias: { '@': join(folder, 'src') } },
    module: { rules: [{ test: /\.(png|wasm)$/, type: 'asset/inline' }] },
    output: { path: join(folder, 'out'), filename: 'main.js', library: { type: 'module' } },
    plugins,
    ...more,
  })
  const stats = await promisify(compiler.run).call(compiler)
  await promisify(compiler.close).call(compiler)
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
}

const BUILDS = {
  async vite(folder, entry, plugins, more) {
    const { build } = await import('vite')
    const lib = { entry, formats: ['es'], fileName: () => 'main.js' }
    await build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      plugins,
      resolve: { alias: { '@': join(folder, 'src') } },
      build: { lib, outDir: 'out', sourcemap: true },
      ...more,
    })
  },
  rollup: async (...args) => rollupLike((await import('rollup')).rollup, ...args),
  rolldown: async (...args) => rollupLike((await import('rolldown')).rolldown, ...args),
  async esbuild(folder, entry, plugins, more) {
    const { build } = await import('esbuild')
    await build({
      absWorkingDir: folder,
      entryPoints: [entry],
      outfile: 'out/main.js',
      plugins,
      bundle: true,
      format: 'esm',
      minify: true,
      keepNames: true,
      sourcemap: true,
      logLevel: 'silent',
      alias: { '@': './src' },
      loader: { '.png': 'dataurl', '.wasm': 'dataurl' },
      ...more,
    })
  },
  webpack: async (...args) => webpackLike((await import('webpack')).default, ...args),
  rspack: async (...args) => webpackLike((await import('@rspack/core')).rspack, ...args),
}

export const BUNDLERS = Object.keys(BUILDS)

/** With `options` of `null`, builds without the plugin. */
export const buildWith = (bundler, folder, options, entry = 'main.js', more = {}) =>
  BUILDS[bundler](folder, entry, options === null ? [] : [plugin[bundler](options)], more)

const FLAGS = ['--disallow-code-generation-from-strings', '--enable-source-maps', '--input-type=module', '-e']

/** The value of an export of the bundle, or of a call of one. */
export const exported = (folder, name) =>
  JSON.parse(node([...FLAGS, `console.log(JSON.stringify((await import('./out/main.js')).${name}))`], folder))
