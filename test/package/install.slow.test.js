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

function expectToInstall(specifier) {
  const folder = folderWith(FILES)
  run('npm', ['install', '--prefer-offline', specifier], folder)
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'static-dispatch',
    'ts-toolbelt',
  ])
  for (const file of Object.keys(FILES)) {
    for (const flags of [[], ['--disallow-code-generation-from-strings']]) {
      expect(node([...flags, file], folder)).toBe('[{"n":499},["1","2"],"one"]')
    }
  }
}

let tarball
beforeAll(() => {
  // Packed from a copy with no scripts, since `prepare` would rebuild `dist` under the other tests.
  const manifest = { ...JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')), scripts: {} }
  const folder = folderWith({ 'package.json': JSON.stringify(manifest) })
  for (const name of ['dist', 'LICENSE']) cpSync(join(ROOT, name), join(folder, name), { recursive: true })
  tarball = join(folder, run('npm', ['pack', '--silent'], folder))
})

it('installs from a tarball, and brings only ts-toolbelt', () => expectToInstall(tarball))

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
