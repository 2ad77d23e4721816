/** Projects that can import the heavy tools, which have a lockfile of their own and are installed on first use. */
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { addBuiltPackage, folderWith, ROOT, run } from '../support/project.js'

const FIXTURE = join(import.meta.dirname, 'frameworks')

export const FRAMEWORKS = join(ROOT, '.cache/frameworks')

export function installFrameworks() {
  const [lockfile, installed] = [join(FIXTURE, 'package-lock.json'), join(FRAMEWORKS, 'installed')]
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lockfile))) return
  cpSync(FIXTURE, FRAMEWORKS, { recursive: true })
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], FRAMEWORKS)
  cpSync(lockfile, installed)
}

/** A project below the installed tools, since Turbopack follows no link out of its root. */
export function frameworkProject(files) {
  const folder = folderWith({ 'tsconfig.json': '{}', ...files }, FRAMEWORKS)
  addBuiltPackage(folder)
  return folder
}

export const installed = (path) => join(FRAMEWORKS, 'node_modules', path)
