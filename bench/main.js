import { cpus, platform } from 'node:os'
import { readArguments, stop } from './arguments.js'
import { BROWSERS, holdBrowser } from './engines/browser.js'
import { versionOf } from './engines/index.js'
import { judge, printRow } from './report.js'
import { storedRows, storeRow } from './results.js'
import { ROWS } from './rows/index.js'
import { narrowed, PACES, runRow } from './run-row.js'

// Leave by `exit`, which closes the browser.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const { filters, engine, rounds, only, json, missing, quick } = readArguments()
const matches = (filter) => (row) => row.id.includes(filter) || row.area === filter

// Checking, building and bundling do not depend on the engine under test, and their tools are slow to load.
const rowsSuffice = !json && filters.length > 0 && filters.every((filter) => ROWS.some(matches(filter)))
const { COSTS = [] } = engine === 'node' && !rowsSuffice ? await import('./costs/index.js') : {}
const available = [...ROWS, ...COSTS]
const ids = available.map(({ id }) => id)
const unknown = filters.find((filter) => !available.some(matches(filter)))
if (unknown) stop(`No row matches "${unknown}". The rows are: ${ids.join(', ')}.`)

const setting = {
  engine: versionOf(engine),
  machine: `${cpus().length} cores of ${cpus()[0].model.trim()}, ${platform()}`,
}
const stored = json ? storedRows(json, setting) : []
const chosen = available
  .filter((row) => filters.length === 0 || filters.some((filter) => matches(filter)(row)))
  .filter((row) => !(missing && stored.some(({ id }) => id === row.id)))

const status = (text) => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)
const secondsSince = (start) => (performance.now() - start) / 1000

async function measure(given) {
  const row = only && given.contenders ? narrowed(given, only) : given
  const progress = (step) => status(`${row.id}: ${step}`)
  const settings = { engine, quick, pace: quick ? PACES.quick : PACES.full, rounds, progress }
  const { id, area, title, unit, absolute } = row
  const targets = row.targets.filter(({ engines = [engine] }) => engines.includes(engine))
  const measured = row.measure ? { values: await row.measure(settings) } : await runRow(row, settings)
  status('')
  return { id, area, title, unit, absolute, rounds, targets, ...measured }
}

console.log(
  `${setting.engine}, ${setting.machine}. Ratios are to the first line of each row; lower is better.`,
)
const browser = engine in BROWSERS ? await holdBrowser(engine) : undefined
const [verdicts, failed, start] = [[], [], performance.now()]
for (const [index, row] of chosen.entries()) {
  const rowStart = performance.now()
  try {
    const result = await measure(row)
    printRow(result, { verdicts: !quick })
    verdicts.push(...result.targets.map((target) => judge(result, target)))
    if (json) storeRow(json, setting, result, ids)
  } catch (error) {
    failed.push(row.id)
    console.error(`\nFAILED ${row.id}:`, error)
  }
  const left = (secondsSince(start) / (index + 1)) * (chosen.length - index - 1)
  console.log(
    `  (row ${index + 1} of ${chosen.length} took ${secondsSince(rowStart).toFixed(1)} s; about ${Math.round(left)} s to go)`,
  )
}
browser?.release()

if (failed.length > 0) {
  console.error(`\nThese rows failed: ${failed.join(', ')}.`)
  process.exitCode = 1
} else if (quick) console.log(`\nAll results of ${chosen.length} rows are right.`)
else console.log(`\n${verdicts.filter(({ met }) => met).length} of ${verdicts.length} targets met.`)
