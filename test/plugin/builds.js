/** A real build with each supported bundler: `entry` in `folder` becomes `out/main.js`, with a source map. */
import { join } from 'node:path'
import { promisify } from 'node:util'
import plugin from 'static-dispatch/plugin'

async function rollupLike(bundler, folder, entry, plugins) {
  const resolveId = (id) =>
    id === 'static-dispatch' ? join(folder, 'node_modules/static-dispatch/dist/portable.js') : null
  const bundle = await bundler({
    input: join(folder, entry),
    plugins: [{ name: 'library', resolveId }, ...plugins],
    logLevel: 'silent',
  })
  await bundle.write({ file: join(folder, 'out/main.js'), sourcemap: true })
  await bundle.close()
}

async function webpackLike(bundler, folder, entry, plugins) {
  const stats = await promisify(bundler)({
    mode: 'production',
    context: folder,
    entry: `./${entry}`,
    devtool: 'source-map',
    experiments: { outputModule: true },
    module: { rules: [{ test: /\.(png|wasm)$/, type: 'asset/inline' }] },
    output: { path: join(folder, 'out'), filename: 'main.js', library: { type: 'module' } },
    plugins,
  })
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
}

const BUILDS = {
  async vite(folder, entry, plugins) {
    const { build } = await import('vite')
    const lib = { entry, formats: ['es'], fileName: () => 'main.js' }
    await build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: { lib, outDir: 'out', sourcemap: true },
    })
  },
  rollup: async (...args) => rollupLike((await import('rollup')).rollup, ...args),
  rolldown: async (...args) => rollupLike((await import('rolldown')).rolldown, ...args),
  async esbuild(folder, entry, plugins) {
    const { build } = await import('esbuild')
    const loader = { '.png': 'dataurl', '.wasm': 'dataurl' }
    const options = {
      bundle: true,
      format: 'esm',
      minify: true,
      keepNames: true,
      sourcemap: true,
      logLevel: 'silent',
      loader,
    }
    await build({ absWorkingDir: folder, entryPoints: [entry], outfile: 'out/main.js', plugins, ...options })
  },
  webpack: async (...args) => webpackLike((await import('webpack')).default, ...args),
  rspack: async (...args) => webpackLike((await import('@rspack/core')).rspack, ...args),
}

export const BUNDLERS = Object.keys(BUILDS)

/** With `options` of `null`, builds without the plugin. */
export const buildWith = (bundler, folder, options, entry = 'main.js') =>
  BUILDS[bundler](folder, entry, options === null ? [] : [plugin[bundler](options)])
