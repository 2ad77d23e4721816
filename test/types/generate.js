/** A random table or `match` as a program. It compiles only if the checker agrees with brute force. */
import { firstMatch } from '../dispatch/random-tables.js'
import { seeded } from '../support/seeded.js'
import { ANY, literal, patternFor, PRELUDE, product, spell, spellPattern, TYPES } from './universe.js'

export const HEADER = `import { _, allOf, arrayOf, dispatch, instanceOf, is, match, not, oneOf, when } from 'static-dispatch'
${PRELUDE}
declare function a<T>(): T
declare function same<Expected>(): <const Actual>(value: Actual, ...proof: [Actual, Expected] extends [Expected, Actual] ? [] : [never]) => void
declare function has<Expected>(): <const Actual>(value: Actual, ...proof: [Expected] extends [Actual] ? [] : [never]) => void`

const valuesOf = (type) => Object.values(type.members).flat()
const nameOf = (type) => Object.keys(type.members).join(' | ')
const tagged = (tag, type) => [{ members: { [`'${tag}'`]: [tag] } }, type]

/** One list of argument types, or two that a tag tells apart. */
function argumentLists(random) {
  if (random.below(6) > 0)
    return [random.times(1 + random.below(2) + (random.below(6) === 0), () => random.pick(TYPES))]
  return [tagged('p', random.pick(TYPES)), tagged('q', random.pick(TYPES.slice(0, 2)))]
}

/** A row whose patterns are all made after one of the lists. */
function randomRow(random, lists) {
  const list = random.pick(lists)
  const patterns = list.map((type) =>
    list.length > 1 && random.below(3) === 0 ? ANY : patternFor(random, valuesOf(type)),
  )
  if (lists.length > 1) patterns[0] = literal(valuesOf(list[0])[0])
  return { patterns, guard: random.below(12) === 0 ? 'truthy' : undefined }
}

/** Whether the checker cannot know just what the row matches: it has a plain predicate, or tests a rest. */
const isLoose = (row) => /truthy|arrayOf|"rest","parts":\[(?!\{"kind":"any")/.test(JSON.stringify(row))

/** A call's result holds that of every value which its arguments' types allow. */
function callCheck(random, list, rows, table, exact) {
  const types = list.map(({ members, views }) => {
    const entries = Object.entries({ ...members, ...views })
    return random.times(1 + random.below(2), () => random.pick(entries))
  })
  const inputs = product(types.map((entries) => entries.flatMap(([, values]) => values)))
  const results = new Set(inputs.map((args) => firstMatch(rows, args)))
  const args = types.map((entries) => `a<${entries.map(([name]) => name).join(' | ')}>()`)
  return `${exact ? 'same' : 'has'}<${[...results].join(' | ')}>()(${table}.otherwise(() => -1 as const)(${args}))`
}

export function generate(seed) {
  const random = seeded(seed)
  const lists = argumentLists(random)
  const inline = lists.length === 1 && seed % 2 === 1
  const inputs = lists.flatMap((list) => product(list.map(valuesOf)))
  const names = lists[0].map((_, i) => `x${i}`)
  const Args = lists.map((list) => `[${list.map(nameOf)}]`).join(' | ')
  const start = inline ? `match(${names})` : `dispatch<${Args}>()`

  const rows = []
  const open = () => inputs.filter((args) => firstMatch(rows, args) < 0)
  const onText = ({ patterns, guard }, handler) => {
    const row = patterns.map(spellPattern)
    return `.on(${inline && row.length === 1 ? row : `[${row}]`}, ${guard ? `(${names}) => !!${names.at(-1)}, ` : ''}${handler})`
  }
  const checks = [`const t0 = ${start}`]
  let exact = !lists.flat().some((type) => type.loose)
  let rejected = 0
  for (let tries = 1 + random.below(7); tries > 0 && open().length > 0; tries--) {
    const row = randomRow(random, lists)
    const taken = open().filter((args) => firstMatch([row], args) === 0)
    const last = `t${rows.length}`
    if (taken.length > 0) {
      // The handler's parameters must have room for the values that it gets.
      const samples = random.times(2, () => `;[${random.pick(taken).map(spell)}] satisfies typeof args`)
      const handler = `(...args) => { ${samples.join('')}; return ${rows.length} as const }`
      checks.push(`const t${rows.push(row)} = ${last}${onText(row, handler)}`)
      exact &&= !isLoose(row)
    } else if (exact && !isLoose(row)) {
      checks.push('// @ts-expect-error unreachable', `${last}${onText(row, '() => 0')}`)
      rejected++
    }
  }
  const table = `t${rows.length}`
  const exhaustive = open().length === 0
  if (!exhaustive) checks.push('// @ts-expect-error rows are missing')
  if (!exhaustive || exact) checks.push(`${table}.exhaustive()`)
  if (inline)
    checks.push(`same<${[-1, ...rows.keys()].join(' | ')}>()(${table}.otherwise(() => -1 as const))`)
  else
    checks.push(
      ...random.times(3, () =>
        callCheck(random, random.pick(lists), rows, table, exact && lists.length === 1),
      ),
    )

  const chain = rows.map((row, n) => onText(row, `() => ${n}`)).join('')
  const whole = `${start}${chain}.${exhaustive ? 'exhaustive()' : 'otherwise(() => -1)'}`
  return {
    checks: `export function table${seed}(...[${names}]: ${Args}) {\n${checks.join('\n')}\n}`,
    run: `[${inputs.map((args) => `[${args.map(spell)}]`)}].map(((f) => (args) => f(...args))(${inline ? `(${names}) => ` : ''}${whole}))`,
    results: inputs.map((args) => firstMatch(rows, args)),
    traits: {
      inline,
      exact,
      exhaustive,
      missing: !exhaustive,
      provedExhaustive: exhaustive && exact,
      rejected: rejected > 0,
    },
  }
}
