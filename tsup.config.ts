import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { restoreConstants } from './src/compiler/library/constants'
import { inlineHelpers } from './src/compiler/library/inline'
import { kernelModule } from './src/compiler/library/kernel-text'

const KERNEL_MODULE = kernelModule()

/** Resolves the two private imports: the build's engine, and the text of the kernels. */
const privateImports = (engine: string): Plugin => ({
  name: 'private-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^#engine$/ }, () => ({ path: resolve(`src/engine/${engine}.ts`) }))
    bundler.onResolve({ filter: /^#kernel-text$/ }, ({ path }) => ({ path, namespace: 'built' }))
    bundler.onLoad({ filter: /./, namespace: 'built' }, () => ({ contents: KERNEL_MODULE }))
  },
})

const UNWRAP_DEFAULT =
  'if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)'

const shared: Options = { format: ['esm', 'cjs'], target: 'es2022', splitting: false }

// What the shared search loop calls for each item. Inlining the other kernels' helpers would cost too many bytes.
const HOT_HELPERS = ['keyOf', 'asRank', 'beats']

const core = (engine: string): Options => ({
  ...shared,
  entry: { [engine]: 'src/index.ts' },
  esbuildPlugins: [privateImports(engine)],
  plugins: [
    { name: 'tune', renderChunk: (code) => ({ code: restoreConstants(inlineHelpers(code, HOT_HELPERS)) }) },
  ],
  // Rollup's pass takes the printers out of the portable build.
  treeshake: true,
})

/** Has TypeScript 7 write the declarations, ten times faster than tsup would, and names those to bundle. */
function declarations(entries: Record<string, string>): Record<string, string> {
  const flags =
    '--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir src --outDir .cache/types'
  execFileSync(process.execPath, ['node_modules/ts7/bin/tsc', ...flags.split(' ')], { stdio: 'inherit' })
  return Object.fromEntries(
    Object.entries(entries).map(([name, file]) => [name, `.cache/types/${file}.d.ts`]),
  )
}

export default defineConfig([
  core('portable'),
  core('codegen'),
  {
    ...shared,
    entry: {
      plugin: 'src/hosts/plugin.ts',
      register: 'src/hosts/register.ts',
      hooks: 'src/hosts/hooks.ts',
    },
    esbuildPlugins: [privateImports('portable')],
    shims: true,
    // `require('static-dispatch/plugin')` gives the plugin itself, which is also its own `default`.
    footer: ({ format }) => ({ js: format === 'cjs' ? UNWRAP_DEFAULT : '' }),
  },
  // One set of declarations for both builds, so that their types are interchangeable.
  {
    ...shared,
    entry: declarations({ index: 'index', plugin: 'hosts/plugin', register: 'hosts/register' }),
    dts: { only: true },
  },
])
