import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, transform } from 'esbuild'
import { rollup } from 'rollup'
import { ROOT } from '../engines/index.js'

/** Programs, and the most gzipped bytes that each may take in a browser bundle. */
export const BUDGETS = {
  'an unused import': [
    `import { maxBy, dispatch, match, arrayOf, is, NoMatchError } from 'static-dispatch'`,
    0,
  ],
  maxBy: [`export { maxBy } from 'static-dispatch'`, 1300],
  shape: [`export { shape } from 'static-dispatch'`, 2200],
  dispatch: [`export { dispatch } from 'static-dispatch'`, 3300],
  match: [`export { match } from 'static-dispatch'`, 1500],
  everything: [`export * from 'static-dispatch'`, 12_000],
}

const BUNDLERS = {
  async esbuild(contents) {
    const options = {
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
      tsconfigRaw: {},
    }
    return (await build({ stdin: { contents, resolveDir: ROOT }, ...options })).outputFiles[0].text
  },
  async Rollup(contents) {
    const program = {
      resolveId: (id) => (id === 'static-dispatch' ? join(ROOT, 'dist/portable.js') : id),
      load: (id) => (id === 'program' ? contents : null),
    }
    const bundle = await rollup({ input: 'program', plugins: [program], logLevel: 'silent' })
    const { output } = await bundle.generate({ format: 'esm' })
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code
  },
}

export async function gzippedSize(bundler, source) {
  const code = (await BUNDLERS[bundler](source)).trim()
  return code === '' ? 0 : gzipSync(code, { level: 9 }).length
}

export default Object.keys(BUNDLERS).map((bundler) => ({
  id: `size-${bundler.toLowerCase()}`,
  title: `Bundle size with ${bundler}, minified and gzipped`,
  unit: 'bytes',
  absolute: true,
  async measure() {
    const sizes = Object.entries(BUDGETS).map(async ([name, [source]]) => [
      name,
      await gzippedSize(bundler, source),
    ])
    return Object.fromEntries(await Promise.all(sizes))
  },
  targets: Object.entries(BUDGETS).map(([who, [, limit]]) => ({ who, limit, of: [] })),
}))
