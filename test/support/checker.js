import { join } from 'node:path'
import { node, project, ROOT } from './project.js'

/** The supported compilers. Each is called by path, since they all claim the name `tsc`. */
export const COMPILERS = { 5.4: 'ts54', 5.9: 'typescript', 6: 'ts6', 7: 'ts7' }

const OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  skipLibCheck: true,
}

/** Compiles a consumer's files against the built package, and returns its folder. Throws on any error. */
export function compileWith(compiler, files, options = { noEmit: true }, packages = []) {
  const folder = project(
    {
      ...files,
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } }),
    },
    ['ts-toolbelt', ...packages],
  )
  node([join(ROOT, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'], folder)
  return folder
}
