import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { kernelModule } from './src/compiler/library/kernel-text'
import { specialise } from './src/compiler/library/specialise'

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

/** The hosts bring their own copy of each package but the parser, which is native and loaded on first use. */
const bundledPackages: Plugin = {
  name: 'bundled-packages',
  setup(bundler) {
    // The names of TypeScript's built-in types: nine tenths of the scope manager, and never asked for.
    bundler.onLoad({ filter: /scope-manager[\\/]dist[\\/]lib[\\/]index\.js$/ }, () => ({ contents: '' }))
    bundler.onEnd(({ metafile }) => metafile && writeNotices(Object.keys(metafile.inputs)))
  },
}

function writeNotices(inputs: string[]): void {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []))
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    if (!licence) throw new Error(`${name} is bundled, and has no licence file`)
    return `## ${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
  })
  mkdirSync('dist', { recursive: true })
  writeFileSync(
    'dist/THIRD-PARTY-NOTICES.md',
    ['# Code that the plugin bundles\n', ...notices.sort()].join('\n'),
  )
}

const sharedFile: Plugin = {
  name: 'shared-file',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/shared$/ }, () => ({ path: './shared.cjs', external: true })),
}

const UNWRAP_DEFAULT =
  'if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)'

const REQUIRED_PLUGIN = `import type * as entry from './plugin.cjs'
declare const plugin: typeof entry.default & { default: typeof entry.default }
declare namespace plugin {
  type Options = entry.Options
  type Site = entry.Site
}
export = plugin
`

const common: Options = { format: ['esm', 'cjs'], target: 'es2022', splitting: false }

// What the shared search loop calls for each item. Inlining the other kernels' helpers would cost too many bytes.
const HOT_HELPERS = ['keyOf', 'asRank', 'beats']

const core = (engine: string): Options => ({
  ...common,
  entry: { [engine]: 'src/index.ts' },
  esbuildPlugins: [privateImports(engine)],
  plugins: [{ name: 'tune', renderChunk: (code) => ({ code: specialise(code, HOT_HELPERS) }) }],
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

const { plugin, ...checked } = declarations({
  index: 'index',
  plugin: 'hosts/plugin',
  loader: 'hosts/loader',
  register: 'hosts/register',
})

export default defineConfig([
  core('portable'),
  core('codegen'),
  {
    ...common,
    entry: ['src/hosts/shared.ts'],
    format: 'cjs',
    noExternal: ['oxc-parser'],
    esbuildOptions: (options) => void (options.alias = { 'oxc-parser': './src/hosts/parser.ts' }),
    esbuildPlugins: [privateImports('portable'), bundledPackages],
    shims: true,
  },
  {
    ...common,
    entry: {
      plugin: 'src/hosts/plugin.ts',
      register: 'src/hosts/register.ts',
      loader: 'src/hosts/loader.ts',
      hooks: 'src/hosts/hooks.ts',
    },
    esbuildPlugins: [sharedFile],
    shims: true,
    // `require('static-dispatch/plugin')` gives the plugin itself, which is also its own `default`.
    footer: ({ format }) => ({ js: format === 'cjs' ? UNWRAP_DEFAULT : '' }),
    onSuccess: async () => writeFileSync('dist/plugin-required.d.cts', REQUIRED_PLUGIN),
  },
  // One set of declarations for both builds, so that their types are interchangeable.
  { ...common, entry: checked, dts: { only: true } },
  // These name every host, and an import of one that is not installed must be no error.
  { ...common, entry: { plugin }, dts: { only: true, banner: '// @ts-nocheck' } },
])
