/** Checks every shell block of the README and the docs. */
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { canRun } from '../support/engines.js'
import { addBuiltPackage, folderWith, freshCopy, node, ROOT, run } from '../support/project.js'
import { BLOCKS, read } from './pages.js'

const COMMANDS = new Set(
  BLOCKS.filter(({ language }) => language === 'sh')
    .flatMap(({ code }) => code.trim().split(/\n| && /))
    .map((line) => line.replace(/ +#.*/, '')),
)

const shell = (command, folder) =>
  run('sh', ['-c', command], folder, { npm_config_prefer_offline: 'true', NO_COLOR: '1' })

let clone
/** A copy of the tree, in which nothing has run but `npm install`. */
function installed() {
  if (!clone) shell('npm install --no-audit', (clone = freshCopy()))
  return clone
}

/** Each kind of command, and how to check it. */
const CHECKS = [
  [
    /^npm install$/,
    () => expect(node(['-p', `typeof require('./').template`], installed())).toBe('function'),
  ],
  [
    /^npm run demo$/,
    (command) =>
      expect(shell(command, installed())).toMatch(
        /Single or pair.*Value or pointer.*Min or max.*lodash +[\d.]+ +[\d.]+×.*one shared body +[\d.]+/s,
      ),
  ],
  // This is one of the tests, so it leaves running them to CI.
  [
    /^npm (test|run test:slow|run lint)$/,
    (command) => expect(read('.ci/run').split('\n')).toContain(command),
  ],
  [
    /^npm run bench( |$)/,
    (command) => {
      const narrowed = `${command}${command.includes(' -- ') ? '' : ' --'} table-literal --only plugin --quick`
      expect(shell(narrowed, ROOT)).toMatch(/All results of \d+ rows are right/)
    },
  ],
  [
    /^npm run bench:publish$/,
    (command) => {
      shell(`rm docs/chart.svg && ${command}`, installed())
      expect(shell(`diff -r docs "${join(ROOT, 'docs')}"`, installed())).toBe('')
    },
  ],
  [
    /^npm install --save-dev /,
    (command) => {
      // Our lockfile pins the named packages, and all that they need.
      const lock = read('package-lock.json')
      const { packages } = JSON.parse(lock)
      const pin = (name) => `${name}@${packages[`node_modules/${name}`].version}`
      const folder = folderWith({ 'package-lock.json': lock })
      shell(`npm install --save-dev --no-audit ${command.split(' ').slice(3).map(pin).join(' ')}`, folder)
      addBuiltPackage(folder)
      expect(node(['-p', `require('static-dispatch/plugin').vite().name`], folder)).toBe('static-dispatch')
    },
  ],
]

it('finds the commands', () => expect(COMMANDS.size).toBeGreaterThan(CHECKS.length))

for (const command of COMMANDS) {
  const [, engine = 'node'] = /--engine (\w+)/.exec(command) ?? []
  it.runIf(canRun(engine))(command, () => {
    const [, check] = CHECKS.find(([pattern]) => pattern.test(command)) ?? []
    expect(check, 'a check for this kind of command').toBeDefined()
    check(command)
  })
}
