import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, it } from 'vitest'
import { read, runOn } from './sample.js'

const require = createRequire(import.meta.url)
const FORMATS = readdirSync(import.meta.dirname).filter((name) => /^\d+$/.test(name))

it('has a sample of the first format', () => expect(FORMATS).toContain('1'))

for (const format of FORMATS) {
  for (const build of ['portable', 'codegen']) {
    it(`code compiled as static-dispatch/${format} runs on the ${build} build`, () => {
      const library = require(`static-dispatch/${build}`)
      const [compiled, expected] = [read(format, 'compiled'), JSON.parse(read(format, 'expected'))]
      expect(compiled).toContain(`static-dispatch/${format}`)
      expect(runOn(library, compiled)).toEqual(expected)
      expect(runOn(library, read(format, 'source'))).toEqual(expected)
    })
  }
}
