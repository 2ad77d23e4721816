import { join } from 'node:path'
import { CACHE, execute, prepare } from './engines/index.js'
import { each } from './rows/define.js'

const DEFAULT_SITES = 8
const here = (file) => JSON.stringify(join(import.meta.dirname, file))

function programOf(row, contender, time) {
  const { sites = DEFAULT_SITES, data = () => '' } = row
  // The sites are called from a list, so that none is inlined into the runner or competes for its budget.
  return `import { measure } from ${here('measure.js')}
import { below, list, random } from ${here('random.js')}
${contender.imports}
${each(sites, data)}
${each(sites, contender.site)}
const sites = [${each(sites, (n) => `site${n}`, ', ')}]
export const main = () => measure(() => sites.map((site) => site()), ${time})`
}

/**
 * Measures a row: each contender in a process of its own, `rounds` times, taking turns so that drift in the
 * machine's speed falls on all alike. The best round counts, since other load only ever adds time.
 * Throws if any gives another result than the first, or than `expected`.
 */
export async function runRow(row, { engine, time, rounds, progress = () => {} }) {
  const entries = Object.entries(row.contenders).map(([name, contender], i) => ({
    name,
    program: {
      engine,
      build: contender.build,
      folder: join(CACHE, 'bench', row.id, String(i)),
      source: programOf(row, contender, time),
    },
    units: (contender.units ?? row.units) * (row.sites ?? DEFAULT_SITES),
    samples: [],
  }))
  for (const { program } of entries) await prepare(program)

  let expected = row.expected?.()
  for (let round = 0; round < rounds; round++) {
    for (const { name, program, units, samples } of entries) {
      progress(name)
      const { nanoseconds, results } = await execute(program)
      expected ??= results[0]
      if (results.some((result) => result !== expected))
        throw new Error(`${row.id}: ${name} gave a wrong result`)
      samples.push(nanoseconds / units)
    }
  }
  const values = Object.fromEntries(
    entries.map(({ name, samples }) => [name, Number(Math.min(...samples).toPrecision(4))]),
  )
  return { id: row.id, title: row.title, unit: `ns per ${row.unit}`, values, targets: row.targets }
}
