import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { chart } from '../../bench/publish/chart.js'
import { fillIn, readResults } from '../../bench/publish/pages.js'
import { node, PEERS, project, ROOT } from '../support/project.js'
import { BLOCKS, EXAMPLES, PAGES, read } from './examples.js'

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
    expect(new Set(BLOCKS.map(({ language }) => language))).toEqual(new Set(['ts', 'sh']))
  })

  const FLAGS = { codegen: [], portable: ['-C', 'browser'], plugin: ['--import', 'static-dispatch/register'] }
  for (const [build, flags] of Object.entries(FLAGS)) {
    it(`give the values that they state, on the ${build} build`, () => {
      expect(() => node([...flags, 'all.js'], folder)).not.toThrow()
    })
  }
})

it('links lead to files and headings that exist', () => {
  for (const page of PAGES) {
    for (const [, target, heading] of read(page)
      .replace(/^```.*?^```$|`[^`\n]*`/gms, '')
      .matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)) {
      const file = target ? join(dirname(page), target) : page
      expect(existsSync(join(ROOT, file)), `${page}: ${target}`).toBe(true)
      if (heading)
        expect(read(file).toLowerCase(), `${page}: ${heading}`).toContain(
          `# ${heading.replaceAll('-', ' ')}\n`,
        )
    }
  }
})

it('the published figures and chart are those of the stored results', () => {
  const results = readResults()
  expect(read('docs/performance.md')).toBe(fillIn(read('docs/performance.md'), results))
  expect(read('docs/chart.svg')).toBe(chart(results[0]))
})
