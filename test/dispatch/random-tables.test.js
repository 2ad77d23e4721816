import { expect, it } from 'vitest'
import { _, allOf, arrayOf, dispatch, instanceOf, is, match, not, oneOf, when } from 'static-dispatch'
import { seeded } from '../support/seeded.js'
import { firstMatch, PREDICATES, randomArguments, randomRows, render } from './random-tables.js'

/** The rows as arguments of `on`. Each predicate and guard writes its calls to `log`. */
function rowsOf(rows, log) {
  let serial = 0
  const logged =
    (name, id = serial++) =>
    (...args) =>
      log.push(id, args.length) && PREDICATES[name](args.at(-1))
  const forms = {
    literal: (value) => value,
    any: () => _,
    is: (name) => is[name],
    when: (name) => when(logged(name)),
    date: () => instanceOf(Date),
    fields: Object.fromEntries,
    array: (parts) => parts,
    rest: ([part]) => [...arrayOf(part)][0],
    arrayOf: ([part]) => arrayOf(part),
    oneOf: (parts) => oneOf(...parts),
    allOf: (parts) => allOf(...parts),
    not: ([part]) => not(part),
  }
  return rows.map(({ patterns, guard }, i) => [
    patterns.map((pattern) => render(pattern, forms)),
    ...(guard ? [logged(guard)] : []),
    () => i,
  ])
}

const ended = (start, rows) => rows.reduce((builder, row) => builder.on(...row), start).otherwise(() => -1)

it('a table agrees with a plain first-match scan', () => {
  for (let seed = 0; seed < 80; seed++) {
    const random = seeded(seed)
    const rows = randomRows(random)
    const table = ended(dispatch(), rowsOf(rows, []))
    const calls = random.times(40, () => randomArguments(random))
    expect(calls.map((args) => table(...args)).join(), `seed ${seed}`).toBe(
      calls.map((args) => firstMatch(rows, args)).join(),
    )
  }
})

it('match gives the answers of a table of the same rows, and asks the same predicates in the same order', () => {
  for (let seed = 1000; seed < 1060; seed++) {
    const random = seeded(seed)
    const isSingle = seed % 2 === 0
    const log = []
    const rows = rowsOf(randomRows(random, isSingle ? 1 : undefined), log)
    const table = ended(dispatch(), rows)
    const own = isSingle ? rows.map(([[pattern], ...functions]) => [pattern, ...functions]) : rows
    const calls = random.times(25, () => randomArguments(random, isSingle ? 1 : 2 + random.below(2)))
    const trace = (run) => calls.map((args) => `${run(...args)} after ${log.splice(0)}`).join('\n')
    expect(
      trace((...args) => ended(match(...args), own)),
      `seed ${seed}`,
    ).toBe(trace(table))
  }
})
