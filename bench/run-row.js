import { join } from 'node:path'
import { CACHE, prepare, start } from './engines/index.js'
import { each } from './rows/define.js'

const DEFAULT_SITES = 8
const here = (file) => JSON.stringify(join(import.meta.dirname, file))

function programOf(row, contender) {
  const { sites = DEFAULT_SITES, data = () => '' } = row
  // The sites are called from a list, so that none is inlined into the runner or competes for its budget.
  return `import { contender } from ${here('measure.js')}
import { below, list, random } from ${here('random.js')}
${contender.imports}
${each(sites, data)}
${each(sites, contender.site)}
const sites = [${each(sites, (n) => `site${n}`, ', ')}]
export const main = contender(() => sites.map((site) => site()))`
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** In milliseconds, but for the number of turns. */
export const PACES = {
  full: { warmUp: 450, turn: 16, turns: 15 },
  demo: { warmUp: 300, turn: 16, turns: 5 },
  quick: { warmUp: 0, turn: 0, turns: 1 },
}

/** A contender whose every run takes this many nanoseconds sits out all but the first three turns. */
const SLOW = 2e8

/**
 * One process per contender. All are warmed up, and then timed in short turns, one at a time. A shared machine
 * changes speed from second to second, so each turn is recorded as a ratio to the baseline's turn just before.
 */
async function runRound(entries, { warmUp, turn, turns }, check, progress) {
  const running = []
  try {
    for (const entry of entries) {
      progress(entry.name)
      const child = await start(entry.program)
      running.push({ entry, child, last: 0 })
      check(entry, await child.ask(['warm', warmUp]))
    }
    progress('timing')
    for (let i = 0; i < turns; i++) {
      for (const each of running.filter(({ last }, position) => position === 0 || i < 3 || last < SLOW)) {
        each.last = await each.child.ask(['time', turn])
        each.entry.times.push(each.last / each.entry.units)
        each.entry.ratios.push(each.entry.times.at(-1) / entries[0].times.at(-1))
      }
    }
    for (const { entry, child } of running) check(entry, await child.ask(['check']))
  } finally {
    for (const { child } of running) await child.close()
  }
}

/** The row with its baseline and these contenders only, and the targets that need no others. */
export function narrowed(row, names) {
  const kept = Object.entries(row.contenders).filter(([name], i) => i === 0 || names.includes(name))
  const contenders = Object.fromEntries(kept)
  const targets = row.targets.filter(({ who, of }) => [who, ...of].every((name) => name in contenders))
  return { ...row, contenders, targets }
}

/** Measures a row. Throws if a contender gives another result than the first does, or than the row expects. */
export async function runRow(row, { engine, pace, rounds, progress = () => {} }) {
  const entries = Object.entries(row.contenders).map(([name, contender], i) => ({
    name,
    program: {
      engine,
      build: contender.build,
      folder: join(CACHE, 'bench', row.id, String(i)),
      source: programOf(row, contender),
    },
    units: (contender.units ?? row.units) * (row.sites ?? DEFAULT_SITES),
    times: [],
    ratios: [],
  }))
  for (const { program } of entries) await prepare(program)

  let expected = row.expected?.()
  const check = ({ name }, result) => {
    if (result !== (expected ??= result)) throw new Error(`${row.id}: ${name} gave a wrong result`)
  }
  for (let round = 0; round < rounds; round++) await runRound(entries, pace, check, progress)

  const baseline = median(entries[0].times)
  const values = Object.fromEntries(
    entries.map(({ name, ratios }) => [name, Number((median(ratios) * baseline).toPrecision(4))]),
  )
  return { id: row.id, title: row.title, unit: `ns per ${row.unit}`, values, targets: row.targets }
}
