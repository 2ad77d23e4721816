/** Runs a module on one of the supported engines, in a process of its own, and returns its result. */
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { rolldown } from 'rolldown'
import plugin from 'static-dispatch/plugin'
import { BROWSERS, visit } from './browser.js'

export const ROOT = resolve(import.meta.dirname, '../..')
export const CACHE = join(ROOT, '.cache')

const { platform, arch } = process

/** Engines that come from npm, installed on first use so that `npm install` stays small. */
const PACKAGED = {
  node24: { name: `node-${platform}-${arch}`, version: '24', binary: 'bin/node' },
  bun: {
    name: `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}`,
    version: '1',
    binary: 'bin/bun',
  },
}

export const ENGINES = ['node', ...Object.keys(PACKAGED), ...Object.keys(BROWSERS)]

export function commandOf(engine) {
  if (engine === 'node') return process.execPath
  if (engine in BROWSERS) return BROWSERS[engine].command
  const { name, version, binary } = PACKAGED[engine]
  const prefix = join(CACHE, engine)
  const path = join(prefix, 'node_modules', name, binary)
  if (!existsSync(path))
    execFileSync('npm', ['install', '--prefix', prefix, `${name}@${version}`], { stdio: 'pipe' })
  return path
}

export function versionOf(engine) {
  const printed = execFileSync(commandOf(engine), ['--version'], { encoding: 'utf8', stdio: 'pipe' })
  const name = engine.startsWith('node') ? 'Node' : engine[0].toUpperCase() + engine.slice(1)
  return `${name} ${printed.match(/\d+\.\d+(\.\d+)?/)[0]}`
}

/** Sends what `main` gives, or the error that it or an import throws, to the process that started it. */
const ENTRY = `
const result = await import('./main.js').then(({ main }) => main()).then((value) => ({ value }), (error) => ({ error: error + '\\n' + error.stack }))
if (globalThis.document) await fetch('/done', { method: 'POST', body: JSON.stringify(result) })
else console.log(JSON.stringify(result))`

/**
 * Writes a program into `folder`. `source` is a module that exports `main`. `build` is `portable`, `codegen`
 * or `plugin`. Outside browsers, packages are loaded as a user's program would load them, not bundled.
 */
export async function prepare({ engine, build, folder, source, alias = {} }) {
  mkdirSync(folder, { recursive: true })
  const input = join(folder, 'source.js')
  writeFileSync(input, source)
  const inBrowser = engine in BROWSERS
  const entry = build === 'codegen' ? 'codegen' : 'portable'
  const resolveId = (id) => {
    if (id === 'static-dispatch') return { id: join(ROOT, `dist/${entry}.js`), external: !inBrowser }
    return alias[id] ?? (inBrowser || /^[./\0]/.test(id) ? null : { id, external: true })
  }
  const bundle = await rolldown({
    input,
    platform: inBrowser ? 'browser' : 'node',
    logLevel: 'silent',
    treeshake: false,
    makeAbsoluteExternalsRelative: false,
    plugins: [{ name: 'entries', resolveId }, build === 'plugin' && plugin.rolldown()],
  })
  await bundle.write({ file: join(folder, 'main.js') })
  await bundle.close()
  writeFileSync(join(folder, 'entry.js'), ENTRY)
  writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="entry.js"></script>')
}

/** Runs a prepared program. Code generation is forbidden to the plugin build wherever an engine can forbid it. */
export async function execute({ engine, build, folder }) {
  const forbid = build === 'plugin'
  const flags = forbid && engine.startsWith('node') ? ['--disallow-code-generation-from-strings'] : []
  const { value, error } =
    engine in BROWSERS
      ? await visit(engine, folder, { policy: forbid && "script-src 'self'" })
      : JSON.parse(
          execFileSync(commandOf(engine), [...flags, join(folder, 'entry.js')], {
            encoding: 'utf8',
            timeout: 300_000,
          }),
        )
  if (error) throw new Error(`${folder} failed on ${engine}: ${error}`)
  return value
}
