import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, it } from 'vitest'
import { folderWith, freshCopy, node, ROOT, run } from '../support/project.js'

const PROGRAM = `console.log(JSON.stringify([
  sd.extremum('max', 'n')(Array.from({ length: 500 }, (_, n) => ({ n }))),
  sd.shape('pair').map([1, 2], String),
  sd.dispatch().on([1], () => 'one').exhaustive()(1),
]))`
const FILES = {
  'esm.js': `import * as sd from 'static-dispatch'\n${PROGRAM}`,
  'common.cjs': `const sd = require('static-dispatch')\n${PROGRAM}`,
}

/** Packs with no scripts, which would build again. */
const packed = (folder) => join(folder, run('npm', ['pack', '--silent', '--ignore-scripts'], folder))

/** A package of our own install, so that a test gets the version in the lockfile. */
function copyOf(name) {
  const folder = folderWith({})
  cpSync(join(ROOT, 'node_modules', name), folder, { recursive: true })
  return folder
}

/** Installs into a new project, and gives the project and all that npm printed. */
function install(specifiers) {
  const overrides = { 'ts-toolbelt': `file:${toolbelt}` }
  const folder = folderWith({ ...FILES, 'package.json': JSON.stringify({ type: 'module', overrides }) })
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  const { status, stdout, stderr } = spawnSync('npm', ['install', ...flags, ...specifiers], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(status, stderr).toBe(0)
  return { folder, printed: stdout + stderr }
}

function expectToInstall(specifier) {
  const { folder, printed } = install([specifier])
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'static-dispatch',
    'ts-toolbelt',
  ])
  for (const file of Object.keys(FILES)) {
    for (const flags of [[], ['--disallow-code-generation-from-strings']]) {
      expect(node([...flags, file], folder)).toBe('[{"n":499},["1","2"],"one"]')
    }
  }
  return printed
}

let tarball, toolbelt
beforeAll(() => {
  const folder = folderWith({})
  for (const name of ['package.json', 'dist', 'LICENSE'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true })
  tarball = packed(folder)
  toolbelt = packed(copyOf('ts-toolbelt'))
})

it('installs from a tarball with no warning, and brings only ts-toolbelt', () => {
  expect(expectToInstall(tarball)).not.toMatch(/warn|script/i)
})

it('installs beside any version of what the plugin uses', () => {
  const versions = {
    'magic-string': '0.30.0',
    unplugin: '1.16.1',
    'oxc-parser': '0.1.0-alpha.1',
    '@typescript-eslint/scope-manager': '5.0.0',
  }
  const others = Object.entries(versions).map(([name, version]) =>
    packed(folderWith({ 'package.json': JSON.stringify({ name, version }) })),
  )
  expect(node(['esm.js'], install([...others, tarball]).folder)).toContain('one')
})

it('ships the licence of each package that it bundles', () => {
  const code = readFileSync(join(ROOT, 'dist/shared.cjs'), 'utf8')
  const bundled = new Set(
    Array.from(code.matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm), ([, name]) => name),
  )
  const notices = run('tar', ['-xOf', tarball, 'package/dist/THIRD-PARTY-NOTICES.md'], ROOT)
  expect(bundled).toContain('magic-string')
  for (const name of bundled) expect(notices).toContain(`## ${name} `)
})

it('installs from a git URL', () => {
  const repository = freshCopy()
  const author = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ]
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Snapshot']])
    run('git', args, repository)
  expectToInstall(`git+${pathToFileURL(repository)}`)
})

it('is clean to publint', () => {
  expect(run('npx', ['publint', 'run', '--strict', tarball], ROOT)).toContain('All good')
})

it('is clean to Are The Types Wrong', () => {
  expect(run('npx', ['attw', '--no-definitely-typed', tarball], ROOT)).toContain('No problems found')
})
