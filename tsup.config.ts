import { resolve } from 'node:path'
import { build, transform, type Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { KERNELS } from './src/common/kernels'

/** Bundles one export, with what it imports, into a minified expression that has no free names but globals. */
async function kernelText(file: string, name: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `import { ${name} } from './src/${file}'; KERNEL(${name})`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  const body = outputFiles[0].text.replace('KERNEL(', 'return (')
  const { code } = await transform(`KERNEL = (function () { ${body} })()`, { minify: true, target: 'es2022' })
  return code.trim().slice('KERNEL='.length, -';'.length)
}

/** Resolves the two private imports: the build's engine, and the text of the kernels. */
const privateImports = (engine: string): Plugin => ({
  name: 'private-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^#engine$/ }, () => ({ path: resolve(`src/${engine}/engine.ts`) }))
    bundler.onResolve({ filter: /^#kernel-text$/ }, ({ path }) => ({ path, namespace: 'built' }))
    bundler.onLoad({ filter: /./, namespace: 'built' }, async () => {
      const texts = Object.entries(KERNELS).map(async ([key, [file, name]]) => [
        key,
        await kernelText(file, name),
      ])
      return { contents: `export default ${JSON.stringify(Object.fromEntries(await Promise.all(texts)))}` }
    })
  },
})

const UNWRAP_DEFAULT =
  'if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)'

const shared: Options = { format: ['esm', 'cjs'], target: 'es2022', splitting: false }

// Fields that never leave one build: no kernel shares them with its caller, and no public object has them.
const INTERNAL_FIELDS = `argument branches by index mode chosen count earlier handler instance keyed keyless kind operand operations others place
  plainKey positions ranks repeats row site sorted state take tests toList turn turns`

const core = (name: string, engine: string): Options => ({
  ...shared,
  entry: { [name]: 'src/index.ts' },
  esbuildPlugins: [privateImports(engine)],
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
