import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll } from 'vitest'

export const ROOT = resolve(import.meta.dirname, '../..')

const made = []
afterAll(() => made.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A temporary folder with these files. */
export function folderWith(files, parent = tmpdir()) {
  const folder = realpathSync(mkdtempSync(join(parent, 'project-')))
  made.push(folder)
  for (const [name, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** Copies the built package into the folder's `node_modules`. */
export function addBuiltPackage(folder) {
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(folder, 'node_modules/static-dispatch', name), { recursive: true })
}

/** A consumer's project: these files, a copy of the built package, and links to the `packages` it needs. */
export function project(files, packages = ['ts-toolbelt']) {
  const folder = folderWith(files)
  const modules = join(folder, 'node_modules')
  addBuiltPackage(folder)
  for (const name of packages) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction')
  }
  return folder
}

/** A temporary folder with what a clone of this tree would hold. */
export function freshCopy() {
  const folder = folderWith({})
  const tracked = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], ROOT).split('\n')
  for (const name of tracked.filter((each) => existsSync(join(ROOT, each))))
    cpSync(join(ROOT, name), join(folder, name))
  return folder
}

export const PEERS = ['oxc-parser']

/** Runs a command and returns what it printed. If it fails, the error holds all its output. */
export function run(command, args, cwd, env = {}) {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, ...env },
    }).trim()
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, {
      cause: error,
    })
  }
}

export const node = (args, cwd, env) => run(process.execPath, args, cwd, env)
