/** Generates tables over small types, and compares what the checker says of each with brute force. */
import { expect, it } from 'vitest'
import { COMPILERS, compileWith } from '../support/checker.js'
import { seeded } from '../support/seeded.js'
import { firstMatch, render } from '../dispatch/random-tables.js'

const literal = (value) => ({ kind: 'literal', value })
const fields = (object) => ({ kind: 'fields', fields: Object.entries(object) })
const ANY = { kind: 'any' }
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])
const objects = (columns) =>
  product(Object.values(columns)).map((values) =>
    Object.fromEntries(Object.keys(columns).map((key, i) => [key, values[i]])),
  )

/** A pattern that one of `values` matches, or a choice or negation of such. */
function patternFor(random, values, depth = 2) {
  const inner = () => patternFor(random, values, depth - 1)
  const roll = random.below(depth > 0 ? 10 : 7)
  if (roll === 0 && depth === 2) return ANY
  if (roll >= 7)
    return roll === 9 ? { kind: 'not', parts: [inner()] } : { kind: 'oneOf', parts: [inner(), inner()] }
  const value = random.pick(values)
  if (roll === 1 && value !== null) return { kind: 'is', name: typeof value }
  if (typeof value !== 'object' || value === null) return literal(value)
  const held = (key) =>
    values.filter((other) => other?.constructor === Object && key in other).map((other) => other[key])
  const keys = Object.keys(value).filter(() => random.below(3) > 0)
  return fields(
    Object.fromEntries(keys.map((key) => [key, patternFor(random, held(key), Math.min(depth, 1))])),
  )
}

/** Each type, as its members and all their values. */
const TYPES = [
  { true: [true], false: [false] },
  { "'a'": ['a'], "'b'": ['b'], 1: [1], null: [null] },
  {
    "{ k: 'x' }": [{ k: 'x' }],
    "{ k: 'y' }": [{ k: 'y' }],
    "{ k: 'z'; on: boolean }": objects({ k: ['z'], on: [true, false] }),
    undefined: [undefined],
  },
  { "{ k: 'x' | 'y'; n: 0 | 1 }": objects({ k: ['x', 'y'], n: [0, 1] }), "'x'": ['x'] },
  { "{ k?: 'x' | 'y' }": objects({ k: ['x', 'y', undefined] }), null: [null] },
  {
    "{ box: { k: 'x' } | { k: 'y'; on: boolean } | null }": objects({
      box: [{ k: 'x' }, ...objects({ k: ['y'], on: [true, false] }), null],
    }),
  },
]

const forms = {
  literal: (value) => JSON.stringify(value) ?? 'undefined',
  any: () => '_',
  is: (name) => `is.${name}`,
  fields: (entries) => `{ ${entries.map(([key, inner]) => `${key}: ${inner}`)} }`,
  oneOf: (parts) => `oneOf(${parts})`,
  not: (parts) => `not(${parts})`,
}

function generate(seed) {
  const random = seeded(seed)
  const types = random.times(1 + random.below(3), () => random.pick(TYPES))
  const columns = types.map((type) => Object.values(type).flat())
  const inputs = product(columns)
  const lines = [`const t${seed}_0 = dispatch<[${types.map((type) => Object.keys(type).join(' | '))}]>()`]
  const rows = []
  const open = () => inputs.filter((args) => firstMatch(rows, args) < 0)
  const rejected = []
  for (let tries = 1 + random.below(7); tries > 0 && open().length > 0; tries--) {
    const row = columns.map((values) => (random.below(3) ? patternFor(random, values) : ANY))
    const call = `t${seed}_${rows.length}.on([${row.map((pattern) => render(pattern, forms))}], () => ${rows.length} as const)`
    if (open().some((args) => firstMatch([row], args) === 0))
      lines.push(`const t${seed}_${rows.push(row)} = ${call}`)
    else rejected.push(`// @ts-expect-error unreachable\n${call}`)
  }
  const last = `t${seed}_${rows.length}`
  const exhaustive = open().length === 0
  lines.push(...rejected, `${exhaustive ? '' : '// @ts-expect-error rows are missing\n'}${last}.exhaustive()`)
  for (let i = 0; i < 3; i++) {
    const members = types.map((type) => [
      ...new Set(random.times(1 + random.below(2), () => random.pick(Object.keys(type)))),
    ])
    const values = members.map((names, column) => names.flatMap((name) => types[column][name]))
    const results = new Set(product(values).map((args) => firstMatch(rows, args)))
    lines.push(
      `same<${[...results].join(' | ')}>()(${last}.otherwise(() => -1 as const)(${members.map((names) => `a<${names.join(' | ')}>()`)}))`,
    )
  }
  return { source: lines.join('\n'), exhaustive, rejected: rejected.length }
}

const HEADER = `import { _, dispatch, is, not, oneOf } from 'static-dispatch'
declare function a<T>(): T
declare function same<Expected>(): <const Actual>(value: Actual, ...proof: [Actual, Expected] extends [Expected, Actual] ? [] : [never]) => void`

const tables = Array.from({ length: 300 }, (_, seed) => generate(seed))

it('generates every verdict often', () => {
  const count = (test) => tables.filter(test).length
  expect(
    Math.min(
      count((t) => t.exhaustive),
      count((t) => !t.exhaustive),
      count((t) => t.rejected > 0),
    ),
  ).toBeGreaterThan(50)
})

for (const [version, compiler] of Object.entries(COMPILERS)) {
  it(`TypeScript ${version} agrees on missing rows, unreachable rows and result types`, () => {
    const files = Object.fromEntries(
      tables.map(({ source }, seed) => [`table${seed}.ts`, `${HEADER}\n${source}`]),
    )
    expect(() => compileWith(compiler, files)).not.toThrow()
  })
}
