/** Runs every shell block of the README and the docs, in a copy of the tree that has nothing installed. */
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { canRun } from '../support/engines.js'
import { addBuiltPackage, folderWith, freshCopy, node, ROOT, run } from '../support/project.js'
import { BLOCKS } from './pages.js'

const COMMANDS = BLOCKS.filter(({ language }) => language === 'sh')
  .flatMap(({ code }) => code.trim().split('\n'))
  .map((line) => line.replace(/ +#.*/, ''))

const shell = (command, folder) =>
  run('sh', ['-c', command], folder, { npm_config_prefer_offline: 'true', NO_COLOR: '1' })

let clone
beforeAll(() => void (clone = freshCopy()))

/** Each kind of command, and how to check it. Arguments are added to keep the long ones short. */
const CHECKS = [
  [
    /npm run demo$/,
    (command) =>
      expect(shell(command, clone)).toMatch(
        /Single or pair.*Value or pointer.*Min or max.*lodash +[\d.]+ +[\d.]+×/s,
      ),
  ],
  // Only some of the tests, since this is one of them.
  [/npm test$/, (command) => expect(shell(`${command} -- test/common`, clone)).toMatch(/Tests +\d+ passed/)],
  [
    /^npm run bench( |$)/,
    (command) => {
      const narrowed = `${command}${command.includes(' -- ') ? '' : ' --'} table-literal --quick`
      expect(shell(narrowed, clone)).toMatch(/All results of \d+ rows are right/)
    },
  ],
  [
    /^npm run bench:publish$/,
    (command) => {
      cpSync(join(ROOT, 'docs/results'), join(clone, 'docs/results'), { recursive: true })
      shell(`rm docs/chart.svg && ${command}`, clone)
      expect(shell(`diff -r docs "${ROOT}/docs"`, clone)).toBe('')
    },
  ],
  [
    /^npm install --save-dev /,
    (command) => {
      const folder = folderWith({})
      shell(command, folder)
      addBuiltPackage(folder)
      expect(node(['-p', `require('static-dispatch/plugin').vite().name`], folder)).toBe('static-dispatch')
    },
  ],
]

it('finds the commands', () => expect(COMMANDS.length).toBeGreaterThan(CHECKS.length))

for (const command of COMMANDS) {
  const [, engine = 'node'] = /--engine (\w+)/.exec(command) ?? []
  it.runIf(canRun(engine))(command, () => {
    const [, check] = CHECKS.find(([pattern]) => pattern.test(command)) ?? []
    expect(check, 'a check for this kind of command').toBeDefined()
    check(command)
  })
}
