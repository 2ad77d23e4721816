import { expect, it } from 'vitest'
import { seeded } from '../support/seeded.js'
import { randomFactory } from './random-factory.js'
import { compileAll, expectSame } from './random-run.js'

const SEEDS = 150

for (const language of ['JavaScript', 'TypeScript']) {
  it(`generated factories in ${language} mean the same with and without the plugin`, async () => {
    const typed = language === 'TypeScript'
    const projects = Array.from({ length: SEEDS }, (_, seed) =>
      randomFactory(seeded(typed ? seed : -2 - seed), typed),
    )
    const { outputs, sites } = await compileAll(projects, { strict: true })
    expect(sites.filter(({ name }) => name === 'template').length).toBeGreaterThanOrEqual(SEEDS)
    await expectSame(projects, outputs)
  })
}
