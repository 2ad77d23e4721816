import { join } from 'node:path'
import { CACHE, prepare } from './engines/index.js'
import { median, runRound } from './round.js'
import { each } from './rows/define.js'

export { PACES } from './round.js'

const DEFAULT_SITES = 8
const here = (file) => JSON.stringify(join(import.meta.dirname, file))

/** Site `n`, with the empty loop that `measure.js` uses to hasten the warm-up. */
function siteOf(contender, n) {
  const [text, head] = [contender.site(n), new RegExp(`function site${n}\\(\\)\\s*\\{`)]
  if (!head.test(text)) throw new Error(`A site must declare "function site${n}()":\n${text}`)
  return text.replace(head, `function site${n}(idlePasses) {\nwhile (idlePasses > 0) idlePasses--;\n`)
}

function programOf(row, contender) {
  const { sites = DEFAULT_SITES, data = () => '' } = row
  // The sites are called from a list, so that none is inlined into the runner or competes for its budget.
  return `import { contender } from ${here('measure.js')}
import { below, list, random } from ${here('random.js')}
${contender.imports}
${each(sites, data)}
${each(sites, (n) => siteOf(contender, n))}
const sites = [${each(sites, (n) => `site${n}`, ', ')}]
export const main = contender((idle) => sites.map((site) => site(idle)))`
}

/** The row with its baseline and these contenders only, and the targets that need no others. */
export function narrowed(row, names) {
  const kept = Object.entries(row.contenders).filter(([name], i) => i === 0 || names.includes(name))
  const contenders = Object.fromEntries(kept)
  const targets = row.targets.filter(({ who, of }) => [who, ...of].every((name) => name in contenders))
  return { ...row, contenders, targets }
}

/** The median of all the rounds lies within the range of any majority of them, so a close majority decides it. */
export const isDecided = (ratios, rounds) =>
  ratios.length > rounds / 2 && Math.max(...ratios) < 1.1 * Math.min(...ratios)

/**
 * Measures a row. A value is the median over the rounds of the ratio to the baseline, times the baseline's median.
 * Throws if a contender gives another result than the first does, or than the row expects.
 */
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
    ratios: [],
  }))
  await Promise.all(entries.map(({ program }) => prepare(program)))

  let expected = row.expected?.()
  const check = ({ name }, result) => {
    if (result !== (expected ??= result)) throw new Error(`${row.id}: ${name} gave a wrong result`)
  }
  const baselines = []
  for (let round = 1; round <= rounds; round++) {
    const open = entries.filter(({ ratios }, i) => i === 0 || !isDecided(ratios, rounds))
    if (open.length === 1 && round > 1) break
    progress(`round ${round} of ${rounds}`)
    const times = await runRound(open, { pace, firstMs: row.firstMs, check })
    const perUnit = open.map(({ units }, i) => (times[i] * 1e6) / units)
    baselines.push(perUnit[0])
    open.forEach(({ ratios }, i) => ratios.push(perUnit[i] / perUnit[0]))
  }

  const baseline = median(baselines)
  const byName = (value) => Object.fromEntries(entries.map(({ name, ratios }) => [name, value(ratios)]))
  const short = (value) => Number(value.toPrecision(4))
  return {
    unit: `ns per ${row.unit}`,
    values: byName((ratios) => short(median(ratios) * baseline)),
    ratios: byName((ratios) => ratios.map(short)),
  }
}
