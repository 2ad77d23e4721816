/** Choices that are written where they are used, inside a function whose parameter `k` the handlers close over. */
import { atMost, builds, each, faster, ours, running } from './define.js'

const CALLS = 512

/** Site `n` calls `pick${n}(a, b, k)`, whose body is `body(n)`, on each of its inputs. */
const picking = (imports, body) =>
  running(
    imports,
    (n) => `let sum = 0
      for (let i = 0; i < ${CALLS}; i++) sum = (sum + pick${n}(left${n}[i], right${n}[i], i)) | 0
      return sum`,
    (n) => `function pick${n}(a, b, k) { ${body(n)} }`,
  )

const inputs =
  (left, right = () => '0') =>
  (n) =>
    `const left${n} = list(${CALLS}, () => ${left(n)}), right${n} = list(${CALLS}, () => ${right(n)})`

const anyOf = (...options) => `[${options}][below(${options.length})]`

const tag = (n, i) => `'t${n}_${i}'`
const anyTag = (n) => anyOf(...[0, 1, 2, 3].map((i) => tag(n, i)))
const tagged = inputs((n) => `({ kind${n}: ${anyTag(n)}, value: below(100) })`)
const result = (i) => `a.value * ${i + 1} + k`
const fourRows = (n, method, wrap = (pattern) => pattern) =>
  each(4, (i) => `.${method}(${wrap(`{ kind${n}: ${tag(n, i)} }`)}, (a) => ${result(i)})`)

const bySwitch = picking(
  '',
  (n) => `switch (a.kind${n}) { ${each(4, (i) => `case ${tag(n, i)}: return ${result(i)}`)} }
    throw new Error('no match')`,
)

const TS_PATTERN = `import { match, P } from 'ts-pattern'`
const byTsPattern = picking(TS_PATTERN, (n) => `return match(a)${fourRows(n, 'with')}.exhaustive()`)

// The two builds run the same code for `match` and `select`.
const inline = (names, body) => builds(picking(ours(names), body), ['plugin', 'portable'])

const row = (id, title, data, contenders, targets) => ({
  id,
  title,
  unit: 'call',
  units: CALLS,
  data,
  contenders,
  targets,
})

const V8 = ['node', 'node24', 'chromium']
const TARGETS = [
  ...atMost('plugin', 1.3, 'by hand'),
  { ...faster('portable', 4, 'ts-pattern')[0], engines: V8 },
  ...faster('portable', 1, 'ts-pattern'),
]

const fourTags = row(
  'match-4-tags',
  '`match` on four random tags',
  tagged,
  {
    'by hand': bySwitch,
    ...inline('match', (n) => `return match(a)${fourRows(n, 'on')}.exhaustive()`),
    'ts-pattern': byTsPattern,
  },
  TARGETS,
)

const cases = row(
  'match-cases',
  '`match` with `cases`, on four random tags',
  tagged,
  {
    'by hand': bySwitch,
    ...inline(
      'match',
      (n) =>
        `return match(a).cases('kind${n}', { ${each(4, (i) => `${tag(n, i)}: (a) => ${result(i)},`)} }).exhaustive()`,
    ),
    'ts-pattern': byTsPattern,
  },
  TARGETS,
)

const NESTED = [
  [(n) => `{ user${n}: { role: 'admin' } }, ['move', _, _]`, 'b[1] + b[2] + k'],
  [(n) => `{ user${n}: { role: 'admin' } }, ['stop']`, 'a.level - k'],
  [(n) => `{ user${n}: { role: 'guest' } }, ['move', _, _]`, 'b[1] - k'],
  [() => `_, ['say', _]`, 'b[1] * k'],
]

const nested = row(
  'match-nested',
  '`match` on two values, with nested and array patterns',
  inputs(
    (n) => `({ user${n}: { role: ${anyOf(`'admin'`, `'guest'`)} }, level: below(100) })`,
    () => anyOf(`['move', below(9), below(9)]`, `['stop']`, `['say', below(9)]`),
  ),
  {
    'by hand': picking(
      '',
      (n) => `switch (b[0]) {
        case 'move': switch (a.user${n}.role) { case 'admin': return ${NESTED[0][1]}; case 'guest': return ${NESTED[2][1]} } break
        case 'stop': if (a.user${n}.role === 'admin') return ${NESTED[1][1]}; break
        case 'say': return ${NESTED[3][1]}
      } return k`,
    ),
    'by hand, testing null, arrays and lengths too': picking(
      '',
      (n) => `if (Array.isArray(b)) switch (b[0]) {
        case 'move': if (b.length === 3) switch (a?.user${n}?.role) { case 'admin': return ${NESTED[0][1]}; case 'guest': return ${NESTED[2][1]} } break
        case 'stop': if (b.length === 1 && a?.user${n}?.role === 'admin') return ${NESTED[1][1]}; break
        case 'say': if (b.length === 2) return ${NESTED[3][1]}
      } return k`,
    ),
    ...inline(
      '_, match',
      (n) =>
        `return match(a, b)${NESTED.map(([patterns, value]) => `.on([${patterns(n)}], (a, b) => ${value})`).join('')}.otherwise(() => k)`,
    ),
    'ts-pattern': picking(
      `${TS_PATTERN}\nconst { _ } = P`,
      (n) =>
        `return match([a, b])${NESTED.map(([patterns, value]) => `.with([${patterns(n)}], () => ${value})`).join('')}.otherwise(() => k)`,
    ),
  },
  TARGETS,
)

const FEW_CALLS = 16

const tablePerCall = {
  ...row(
    'table-per-call',
    'A table of four rows that is made anew for each call',
    tagged,
    builds(
      running(
        ours('dispatch'),
        (n) => `let sum = 0
          for (let k = 0; k < ${FEW_CALLS}; k++) sum += dispatch()${fourRows(n, 'on', (pattern) => `[${pattern}]`)}.exhaustive()(left${n}[k])
          return sum`,
      ),
      ['portable', 'codegen', 'plugin'],
    ),
    atMost('codegen', 1, 'portable'),
  ),
  units: FEW_CALLS,
}

const select = row(
  'select',
  '`select` among four values, by a random key',
  inputs(anyTag),
  {
    'by hand': picking(
      '',
      (n) => `switch (a) { ${each(4, (i) => `case ${tag(n, i)}: return ${i % 2 ? 'k' : i}`)} }`,
    ),
    ...inline(
      'select',
      (n) => `return select(a, { ${each(4, (i) => `${tag(n, i)}: ${i % 2 ? 'k' : i},`)} })`,
    ),
  },
  atMost('plugin', 5, 'by hand'),
)

export default [fourTags, cases, nested, tablePerCall, select]
