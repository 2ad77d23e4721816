import { parseArgs } from 'node:util'
import { ENGINES } from './engines/index.js'

const USAGE = `Usage: npm run bench -- [filter...] [options]
  filter         run the rows of this area, or whose id contains this text
  --engine NAME  ${ENGINES.join(', ')} (default: node, the one that runs this)
  --rounds N     processes per contender, of which the median counts (default: 3)
  --only NAMES   time the baseline and just these contenders, separated by commas
  --json FILE    also store each row there, beside the rows that the file has
  --missing      skip the rows that the file has
  --quick        check results only: one short run each, no verdicts, nothing stored`

const OPTIONS = {
  engine: { type: 'string', default: 'node' },
  rounds: { type: 'string', default: '3' },
  only: { type: 'string' },
  json: { type: 'string' },
  missing: { type: 'boolean', default: false },
  quick: { type: 'boolean', default: false },
}

export function stop(message) {
  console.error(`${message}\n\n${USAGE}`)
  process.exit(2)
}

export function readArguments() {
  try {
    const { values, positionals: filters } = parseArgs({ options: OPTIONS, allowPositionals: true })
    const { engine, rounds, only, json, missing, quick } = values
    if (!ENGINES.includes(engine)) stop(`Unknown engine "${engine}".`)
    if (!/^[1-9]\d*$/.test(rounds)) stop(`--rounds takes a whole number from 1 up, not "${rounds}".`)
    if (missing && !json) stop('--missing needs --json.')
    const checking = quick && { rounds: 1, json: undefined }
    return { ...values, filters, only: only?.split(','), rounds: Number(rounds), ...checking }
  } catch (error) {
    stop(error.message)
  }
}
