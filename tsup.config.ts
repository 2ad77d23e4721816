import { resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { restoreConstants } from './src/build/constants'
import { inlineHelpers } from './src/build/inline'
import { kernelModule } from './src/build/kernel-text'

const KERNEL_MODULE = kernelModule()

/** Resolves the two private imports: the build's engine, and the text of the kernels. */
const privateImports = (engine: string): Plugin => ({
  name: 'private-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^#engine$/ }, () => ({ path: resolve(`src/${engine}/engine.ts`) }))
    bundler.onResolve({ filter: /^#kernel-text$/ }, ({ path }) => ({ path, namespace: 'built' }))
    bundler.onLoad({ filter: /./, namespace: 'built' }, () => ({ contents: KERNEL_MODULE }))
  },
})

const UNWRAP_DEFAULT =
  'if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)'

const shared: Options = { format: ['esm', 'cjs'], target: 'es2022', splitting: false }

// Fields that never leave one build: no kernel shares them with its caller, and no public object has them.
const INTERNAL_FIELDS = `argument branches by index mode chosen count earlier handler instance keyed keyless kind operand operations others place
  plainKey positions ranks repeats row site sorted state take tests toList turn turns`

// What the shared search loop calls for each item. Inlining the other kernels' helpers would cost too many bytes.
const HOT_HELPERS = ['keyOf', 'asRank', 'beats']

const core = (name: string, engine: string): Options => ({
  ...shared,
  entry: { [name]: 'src/index.ts' },
  esbuildPlugins: [privateImports(engine)],
  plugins: [
    { name: 'tune', renderChunk: (code) => ({ code: restoreConstants(inlineHelpers(code, HOT_HELPERS)) }) },
  ],
  esbuildOptions(options) {
    // A consumer's minifier cannot know that these are safe to shorten.
    options.mangleProps = new RegExp(`^(${INTERNAL_FIELDS.split(/\s+/).join('|')})$`)
  },
})

export default defineConfig([
  core('portable', 'common'),
  core('codegen', 'codegen'),
  {
    ...shared,
    entry: {
      plugin: 'src/plugin/index.ts',
      register: 'src/plugin/register.ts',
      hooks: 'src/plugin/hooks.ts',
    },
    esbuildPlugins: [privateImports('common')],
    shims: true,
    // `require('static-dispatch/plugin')` gives the plugin itself, which is also its own `default`.
    footer: ({ format }) => ({ js: format === 'cjs' ? UNWRAP_DEFAULT : '' }),
    dts: { entry: { plugin: 'src/plugin/index.ts', register: 'src/plugin/register.ts' } },
  },
  // One set of declarations for both builds, so that their types are interchangeable.
  { ...shared, entry: ['src/index.ts'], dts: { only: true } },
])
