import { match as theirMatch, P } from 'ts-pattern'
import { expect, it } from 'vitest'
import * as sd from 'static-dispatch/portable'
import { firstMatch, PREDICATES, randomArguments, randomRows, render } from '../dispatch/random-tables.js'
import { seeded } from '../support/seeded.js'
import { compile, evaluate } from './harness.js'

const spell = (value) =>
  Object.is(value, -0)
    ? '-0'
    : typeof value === 'string'
      ? `'${value}'`
      : typeof value === 'bigint'
        ? `${value}n`
        : `${value}`

/** The calls of `on`, as source. Predicates and guards write to `log`, and `wrap` hides each handler or not. */
function chainOf(rows, isSingle, wrap) {
  let serial = 0
  const logged = (name, parameters) =>
    `(${parameters}) => (log.push(${serial++}), (${PREDICATES[name]})(last))`
  const forms = {
    literal: spell,
    any: () => 'sd._',
    is: (name) => `sd.is.${name}`,
    when: (name) => `sd.when(${logged(name, 'last')})`,
    date: () => 'sd.instanceOf(Date)',
    fields: (fields) => `{ ${fields.map(([key, inner]) => `${key}: ${inner}`)} }`,
    array: (parts) => `[${parts}]`,
    rest: (parts) => `...sd.arrayOf(${parts})`,
    ...Object.fromEntries(
      ['arrayOf', 'oneOf', 'allOf', 'not'].map((name) => [name, (parts) => `sd.${name}(${parts})`]),
    ),
  }
  const calls = rows.map(({ patterns, guard }, i) => {
    const row = patterns.map((pattern) => render(pattern, forms)).join()
    const asked = guard ? `${logged(guard, isSingle ? 'last' : 'a, b, last')}, ` : ''
    return `\n.on(${isSingle ? row : `[${row}]`}, ${asked}${wrap(`() => ${i}`, i)})`
  })
  return `${calls.join('')}.otherwise(() => -1)`
}

it('a compiled table or match agrees with a plain scan, and calls what an uncompiled one does', () => {
  for (let seed = 0; seed < 120; seed++) {
    const random = seeded(seed)
    const [isTable, isSingle] = [seed % 3 === 0, seed % 3 === 1]
    const rows = randomRows(random, isSingle ? 1 : undefined)
    const wrap = (handler, i) => (seed % 4 || i % 2 ? handler : `(log.push('made'), ${handler})`)
    const start = isTable
      ? 'sd.dispatch()'
      : isSingle
        ? '(a) => sd.match(a)'
        : '(a, b, c) => sd.match(a, b, c)'
    const source = `import * as sd from 'static-dispatch'
      const log = []
      export default [log, ${start}${chainOf(rows, isSingle, wrap)}]`
    const calls = random.times(60, () => randomArguments(random, isSingle ? 1 : 3))
    const trace = ([log, run]) => calls.map((args) => [run(...args), log.splice(0).join()])
    const compiled = trace(evaluate(compile(source, { strict: true }).code))
    expect(compiled.join('\n'), source).toBe(trace(evaluate(source)).join('\n'))
    expect(
      compiled.map(([row]) => row),
      source,
    ).toEqual(calls.map((args) => firstMatch(rows, args)))
  }
})

it('rows that share tests, and are nested under them, agree with a plain scan', () => {
  let nested = 0
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed)
    const literal = () => ({ kind: 'literal', value: random.pick(['a', 'b', 1, undefined]) })
    const leaf = () =>
      random.below(6)
        ? literal()
        : random.pick([{ kind: 'any' }, { kind: 'oneOf', parts: [literal(), literal()] }])
    const rest = () => (random.below(8) ? [] : [{ kind: 'rest', parts: [leaf()] }])
    const array = () => ({ kind: 'array', parts: [...random.times(random.below(3), leaf), ...rest()] })
    const fields = (inner) => () => ({
      kind: 'fields',
      fields: [
        ['x', inner()],
        ['y', leaf()],
      ],
    })
    const columns = random.times(3, () =>
      random.pick([leaf, array, fields(leaf), fields(array), fields(fields(leaf))]),
    )
    const rows = random.times(2 + random.below(6), () => ({
      patterns: columns.map((column) => (random.below(8) ? column() : { kind: 'any' })),
    }))
    const sample = {
      literal: (value) => value,
      any: () => null,
      oneOf: random.pick,
      rest: ([item]) => item,
      array: (items) => items,
      fields: Object.fromEntries,
    }
    const calls = random.times(80, () => {
      const usual = random.pick(rows)
      return columns.map((_, i) => render((random.below(4) ? usual : random.pick(rows)).patterns[i], sample))
    })
    const source = `import * as sd from 'static-dispatch'
      export default (a, b, c) => sd.match(a, b, c)${chainOf(rows, false, (handler) => handler)}`
    const { code } = compile(source, { strict: true })
    nested += code.split('(-1)').length > 2
    const run = evaluate(code)
    expect(
      calls.map((args) => run(...args)),
      code,
    ).toEqual(calls.map((args) => firstMatch(rows, args)))
  }
  expect(nested).toBeGreaterThan(200)
})

const formsFor = (makers) => ({
  literal: (value) => (value === 0 ? 0 : value),
  when: (name) => makers.when(PREDICATES[name]),
  date: () => makers.instanceOf(Date),
  fields: Object.fromEntries,
  array: (parts) => parts,
  any: () => makers._,
  rest: ([part]) => [...makers.arrayOf(part)][0],
  arrayOf: ([part]) => makers.arrayOf(part),
  not: ([part]) => makers.not(part),
  oneOf: (parts) => makers.oneOf(...parts),
  allOf: (parts) => makers.allOf(...parts),
  is: (name) => makers.is[name === 'string' ? name : 'number'],
})

/** The value without what docs/from-ts-pattern.md lists as different: `-0`, functions and absent fields. */
function shared(value) {
  if (Object(value) !== value) return value === 0 ? 0 : value
  if (typeof value === 'function') return 'a'
  const filled = Array.isArray(value) ? value.map(shared) : value instanceof Date ? value : {}
  for (const key of ['x', 'y', 'length']) filled[key] ??= shared(value[key])
  return filled
}

it('match agrees with ts-pattern wherever their meanings coincide', () => {
  const ours = formsFor(sd)
  const theirs = formsFor({ ...P, is: P, arrayOf: P.array, oneOf: P.union, allOf: P.intersection })
  const outcomes = { true: 0, false: 0 }
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed)
    const values = randomArguments(random, 20).map(shared)
    for (const {
      patterns: [pattern],
    } of randomRows(random, 1)) {
      const [mine, other] = [render(pattern, ours), render(pattern, theirs)]
      const answers = values.map((value) =>
        sd
          .match(value)
          .on(mine, () => true)
          .otherwise(() => false),
      )
      const expected = values.map((value) =>
        theirMatch(value)
          .with(other, () => true)
          .otherwise(() => false),
      )
      expect(answers.join(), `seed ${seed}`).toBe(expected.join())
      for (const answer of answers) outcomes[answer]++
    }
  }
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(2000)
})
