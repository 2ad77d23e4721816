import { writeFileSync } from 'node:fs'
import { cpus, platform } from 'node:os'
import { parseArgs } from 'node:util'
import { COSTS } from './costs/index.js'
import { ENGINES, versionOf } from './engines/index.js'
import { judge, printRow } from './report.js'
import { ROWS } from './rows/index.js'
import { narrowed, PACES, runRow } from './run-row.js'

const USAGE = `Usage: npm run bench -- [filter...] [options]
  filter         run the rows whose id contains this text
  --engine NAME  ${ENGINES.join(', ')} (default: node, the one that runs this)
  --rounds N     processes per contender (default: 1)
  --only NAMES   time the baseline and just these contenders, separated by commas
  --json FILE    also write the results there
  --quick        check results only: one short run each, and no verdicts`

function stop(message) {
  console.error(`${message}\n\n${USAGE}`)
  process.exit(2)
}

function readArguments() {
  const options = {
    engine: { type: 'string', default: 'node' },
    rounds: { type: 'string', default: '1' },
    only: { type: 'string' },
    json: { type: 'string' },
    quick: { type: 'boolean', default: false },
  }
  try {
    return parseArgs({ options, allowPositionals: true })
  } catch (error) {
    stop(error.message)
  }
}

const {
  values: { engine, rounds, only, json, quick },
  positionals: filters,
} = readArguments()
if (!ENGINES.includes(engine)) stop(`Unknown engine "${engine}".`)
if (!/^[1-9]\d*$/.test(rounds)) stop(`--rounds takes a whole number from 1 up, not "${rounds}".`)

// Checking, building and bundling do not depend on the engine under test.
const available = engine === 'node' ? [...ROWS, ...COSTS] : ROWS
const chosen = available.filter(
  ({ id }) => filters.length === 0 || filters.some((filter) => id.includes(filter)),
)
if (chosen.length === 0) stop(`No row matches. The rows are: ${available.map(({ id }) => id).join(', ')}.`)

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${platform()}`
const settings = { engine, quick, pace: quick ? PACES.quick : PACES.full, rounds: quick ? 1 : Number(rounds) }
const report = { engine: versionOf(engine), machine, rounds: settings.rounds, rows: [] }
console.log(`${report.engine}, ${machine}. Ratios are to the first line of each row; lower is better.`)

for (const [index, row] of chosen.entries()) {
  const status = (text) => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)
  const progress = (name) => status(`[${index + 1}/${chosen.length}] ${row.id}: ${name}`)
  const result = row.measure
    ? {
        id: row.id,
        title: row.title,
        unit: row.unit,
        absolute: row.absolute,
        values: await row.measure({ ...settings, progress }),
        targets: row.targets,
      }
    : await runRow(only ? narrowed(row, only.split(',')) : row, { ...settings, progress })
  status('')
  printRow(result, { verdicts: !quick })
  report.rows.push(result)
}

if (json) writeFileSync(json, `${JSON.stringify(report)}\n`)
const verdicts = report.rows.flatMap((row) => row.targets.map((target) => judge(row, target)))
console.log(
  quick
    ? `\nAll results of ${chosen.length} rows are right.`
    : `\n${verdicts.filter(({ met }) => met).length} of ${verdicts.length} targets met.`,
)
