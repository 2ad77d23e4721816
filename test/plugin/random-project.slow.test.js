import { expect, it } from 'vitest'
import { seeded } from '../support/seeded.js'
import { randomProject } from './random-project.js'
import { compileAll, expectSame } from './random-run.js'

const generate = (first, count, arrows) =>
  Array.from({ length: count }, (_, i) => randomProject(seeded(first + i), arrows))

const filesOf = (projects) => projects.map(({ files }) => files)

/** The comparison would also pass if the plugin did nothing. */
function expectMostCompiled(sites, name, least) {
  const all = sites.filter((site) => site.name === name)
  const { length } = all.filter(({ compiled }) => compiled)
  expect(length, name).toBeGreaterThan(Math.max(least, all.length / 2))
}

it('generated projects mean the same with and without the plugin', async () => {
  const plain = filesOf(generate(0, 40))
  const { outputs, sites } = await compileAll(plain, { maxInstances: 16 })
  expectMostCompiled(sites, 'template', 400)
  await expectSame(plain, outputs)
})

it('so do those with arrows in calls of shapes, matches and orders', async () => {
  const plain = filesOf(generate(1000, 30, ['shapes', 'shapes', 'matches', 'orders']))
  const { outputs, sites } = await compileAll(plain, { maxInstances: 4 })
  for (const name of ['shape', 'match', 'sorted']) expectMostCompiled(sites, name, 20)
  await expectSame(plain, outputs)
})

it('so do those in which a module is not the one that the plugin read', async () => {
  const projects = generate(2000, 20)
  const versions = [...filesOf(projects), ...projects.map(({ edited }) => edited)]
  const { outputs, sites } = await compileAll(versions, { maxInstances: 6 })
  expectMostCompiled(sites, 'template', 400)

  const pairs = projects.flatMap(({ files, file, edited, partial }, i) => {
    const swapped = (code) => ({ ...outputs[i], [file]: code })
    const mocked = (all) => ({ ...all, [file]: partial, [file.replace('m0', 'real')]: all[file] })
    return [
      [files, swapped(files[file])],
      [edited, swapped(edited[file])],
      [edited, swapped(outputs[projects.length + i][file])],
      [mocked(files), mocked(outputs[i])],
    ]
  })
  await expectSame(
    pairs.map(([plain]) => plain),
    pairs.map(([, compiled]) => compiled),
  )
})
