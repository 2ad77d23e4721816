import { expect, it } from 'vitest'
import { _, dispatch, instanceOf, is, not, oneOf, when } from 'static-dispatch'
import { seeded } from '../support/seeded.js'
import { firstMatch, PREDICATES, randomArguments, randomRows, render } from './random-tables.js'

const forms = {
  literal: (value) => value,
  any: () => _,
  is: (name) => is[name],
  when: (name) => when(PREDICATES[name]),
  date: () => instanceOf(Date),
  fields: Object.fromEntries,
  oneOf: (parts) => oneOf(...parts),
  not: ([part]) => not(part),
}

it('agrees with a plain first-match scan', () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed)
    const rows = randomRows(random)
    const table = rows
      .reduce(
        (builder, row, i) =>
          builder.on(
            row.map((pattern) => render(pattern, forms)),
            () => i,
          ),
        dispatch(),
      )
      .otherwise(() => -1)
    const calls = random.times(100, () => randomArguments(random))
    expect(
      calls.map((args) => table(...args)),
      `seed ${seed}`,
    ).toEqual(calls.map((args) => firstMatch(rows, args)))
  }
})
