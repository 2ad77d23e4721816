import { extremum, pointer, shape } from 'static-dispatch'
import { printRow } from './report.js'
import { ROWS } from './rows/index.js'
import { narrowed, PACES, runRow } from './run-row.js'

const double = (arity, access, data) => shape([arity, access]).update(data, (n) => n * 2)
const best = (direction, players) => extremum(direction, 'score')(players)

const cell = pointer(21)
const players = [
  { name: 'red', score: 3 },
  { name: 'blue', score: 7 },
  { name: 'green', score: null },
]

const show = (call, result) => console.log(`  ${call.padEnd(36)}`, result)
console.log('Single or pair: one body serves both')
show(`double('single', 'value', 1)`, double('single', 'value', 1))
show(`double('pair', 'value', [1, 2])`, double('pair', 'value', [1, 2]))
console.log('Value or pointer: the same body writes through a pointer')
show('cell', { ...cell })
show(`double('single', 'pointer', cell)`, double('single', 'pointer', cell))
console.log('Min or max: a missing key never wins')
show(`best('min', players)`, best('min', players))
show(`best('max', players)`, best('max', players))

console.log('\nSpeed, measured now with each contender in its own process. Lower is better.')
const SHOWN = {
  extremum: ['codegen', 'plugin', 'lodash', 'es-toolkit'],
  'template-kinds': ['plugin', 'one shared body'],
}
for (const [id, names] of Object.entries(SHOWN)) {
  const row = narrowed(
    ROWS.find((each) => each.id === id),
    names,
  )
  const measured = await runRow(row, { engine: 'node', pace: PACES.full, rounds: 1 })
  printRow({ ...row, ...measured }, { verdicts: false })
}
