import { expect, it } from 'vitest'
import { seeded } from '../support/seeded.js'
import { compile, evaluate } from './harness.js'
import { randomModule } from './random-factory.js'

it('generated factories mean the same with and without the plugin', () => {
  const file = '/app/main.js'
  for (let seed = 0; seed < 400; seed++) {
    const source = randomModule(seeded(seed))
    const expected = evaluate(source, file)
    const { code, sites } = compile(source, { file, strict: true })
    expect([expected.length, sites.length], source).toEqual([12, 1])
    expect(evaluate(code, file), `seed ${seed}\n${source}`).toEqual(expected)
  }
})
