import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { node, PEERS, project, ROOT } from '../support/project.js'
import { EXAMPLES } from './examples.js'
import { BLOCKS } from './pages.js'

describe('examples', () => {
  let folder
  beforeAll(() => {
    // `skipLibCheck`, because unplugin's declarations name every bundler.
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      module: 'nodenext',
      types: ['node'],
      skipLibCheck: true,
    }
    const files = Object.fromEntries(EXAMPLES.map(({ name, code }) => [`${name}.ts`, code]))
    const all = EXAMPLES.map(({ name }) => `import './${name}.js'`).join('\n')
    const packages = [
      ...PEERS,
      'ts-toolbelt',
      'lodash',
      'd3-array',
      'ts-pattern',
      '@types/node',
      '@types/lodash',
      '@types/d3-array',
    ]
    folder = project(
      { ...files, 'all.js': all, 'tsconfig.json': JSON.stringify({ compilerOptions }) },
      packages,
    )
    node([join(ROOT, 'node_modules/typescript/bin/tsc')], folder)
  })

  it('are all found and compiled', () => {
    expect(EXAMPLES.length).toBeGreaterThan(70)
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(EXAMPLES.map(({ name }) => `${name}.js`)))
    expect(new Set(BLOCKS.map(({ language }) => language))).toEqual(new Set(['ts', 'sh', 'js']))
  })

  const FLAGS = { codegen: [], portable: ['-C', 'browser'], plugin: ['--import', 'static-dispatch/register'] }
  for (const [build, flags] of Object.entries(FLAGS)) {
    it(`give the values that they state, on the ${build} build`, () => {
      expect(() => node([...flags, 'all.js'], folder)).not.toThrow()
    })
  }
})
