import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { node, PEERS, project, ROOT } from '../support/project.js'
import { EXAMPLES } from './examples.js'
import { BLOCKS } from './pages.js'

const IMPORTED = EXAMPLES.flatMap(({ code }) => [
  ...code.matchAll(/ from '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/g),
]).map(([, name]) => name)

/** What the examples import, with its types. */
const PACKAGES = [...new Set([...PEERS, 'ts-toolbelt', 'node', ...IMPORTED])]
  .flatMap((name) => [name, `@types/${name}`])
  .filter((name) => name !== 'static-dispatch' && existsSync(join(ROOT, 'node_modules', name)))

describe('examples', () => {
  let folder
  beforeAll(() => {
    // `skipLibCheck`, to save time: test/types checks our own declarations.
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      module: 'nodenext',
      types: ['node'],
      skipLibCheck: true,
    }
    const files = Object.fromEntries(EXAMPLES.map(({ name, code }) => [`${name}.ts`, code]))
    const all = EXAMPLES.map(({ name }) => `import './${name}.js'`).join('\n')
    folder = project(
      { ...files, 'all.js': all, 'tsconfig.json': JSON.stringify({ compilerOptions }) },
      PACKAGES,
    )
    node([join(ROOT, 'node_modules/typescript/bin/tsc')], folder)
  })

  it('are all found and compiled', () => {
    expect(EXAMPLES.length).toBeGreaterThan(70)
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(EXAMPLES.map(({ name }) => `${name}.js`)))
    expect(new Set(BLOCKS.map(({ language }) => language))).toEqual(new Set(['ts', 'sh', 'js', 'text']))
  })

  const FLAGS = { codegen: [], portable: ['-C', 'browser'], plugin: ['--import', 'static-dispatch/register'] }
  for (const [build, flags] of Object.entries(FLAGS)) {
    it(`give the values that they state, on the ${build} build`, () => {
      expect(() => node([...flags, 'all.js'], folder)).not.toThrow()
    })
  }
})
