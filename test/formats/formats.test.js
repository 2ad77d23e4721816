import { createRequire } from 'node:module'
import { expect, it } from 'vitest'
import { compile } from '../plugin/harness.js'
import { compiledAs, FORMATS, read, runOn, samplesOf } from './sample.js'

const require = createRequire(import.meta.url)
const tagsIn = (code) => [...code.matchAll(/static-dispatch\/(\d+)/g)].map(([, format]) => Number(format))

it('has a sample of the first format, and of the one that the plugin writes now', () => {
  const written = tagsIn(compile(read(1, 'source.js')).code)
  expect(FORMATS).toEqual(expect.arrayContaining([1, Math.max(...written)]))
})

for (const format of FORMATS) {
  for (const build of ['portable', 'codegen']) {
    it(`code compiled as static-dispatch/${format} runs on the ${build} build`, () => {
      const library = require(`static-dispatch/${build}`)
      for (const sample of samplesOf(format)) {
        const compiled = read(sample, compiledAs(format))
        const expected = JSON.parse(read(sample, 'expected.json'))
        expect(tagsIn(compiled)).toContain(format)
        expect(runOn(library, compiled)).toEqual(expected)
        expect(runOn(library, read(sample, 'source.js'))).toEqual(expected)
      }
    })
  }
}
