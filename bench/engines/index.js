/** Runs a module on one of the supported engines, in a process of its own, and talks to it. */
import { execFileSync, spawn } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { rolldown } from 'rolldown'
import plugin from 'static-dispatch/plugin'
import { BROWSERS, openPage } from './browser.js'

export const ROOT = resolve(import.meta.dirname, '../..')
export const CACHE = join(ROOT, '.cache')

const { platform, arch } = process

/** Engines that come from npm, installed on first use so that `npm install` stays small. */
const PACKAGED = {
  node24: { name: `node-${platform}-${arch}`, version: '24.24.0', binary: 'bin/node' },
  bun: {
    name: `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}`,
    version: '1.5.0',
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

/** Answers each command with what `main` gives for it, or with the error that it or an import throws. */
const ENTRY = `
const answer = (command) => import('./main.js').then(({ main }) => main(JSON.parse(command)))
  .then((value) => ({ value }), (error) => ({ error: error + '\\n' + error.stack })).then(JSON.stringify)
if (globalThis.document) {
  for (let body = '{}'; ; ) body = await answer(await (await fetch('/message', { method: 'POST', body })).text())
}
const lines = (await import('node:readline')).createInterface({ input: process.stdin })
console.log('{}')
for await (const command of lines) console.log(await answer(command))`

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

function openProcess(command, args) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  return {
    receive: async () => (await lines.next()).value ?? '{ "error": "the process ended" }',
    send: (message) => child.stdin.write(`${message}\n`),
    close: () => child.kill('SIGKILL'),
  }
}

export const NO_CODE_GENERATION = '--disallow-code-generation-from-strings'

const PATIENCE = 240_000

/**
 * Starts a prepared program, which then idles until `ask` has it run `main`. Code generation is forbidden to the
 * plugin build wherever an engine can forbid it.
 */
export async function start({ engine, build, folder }) {
  const forbid = build === 'plugin'
  const flags = forbid && engine.startsWith('node') ? [NO_CODE_GENERATION] : []
  const { receive, send, close } =
    engine in BROWSERS
      ? await openPage(engine, folder, forbid && "script-src 'self'")
      : openProcess(commandOf(engine), [...flags, join(folder, 'entry.js')])

  async function reply() {
    try {
      const silence = setTimeout(PATIENCE, '{ "error": "no answer" }', { ref: false })
      const { value, error } = JSON.parse(await Promise.race([receive(), silence]))
      if (error) throw new Error(`${folder} failed on ${engine}: ${error}`)
      return value
    } catch (error) {
      await close()
      throw error
    }
  }

  await reply()
  return { ask: (command = null) => (send(JSON.stringify(command)), reply()), close }
}
