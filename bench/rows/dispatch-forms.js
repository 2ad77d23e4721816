/** The other ways of writing a table that the manual teaches, each against the same choice by hand. */
import { atMost, builds, each, ours, running } from './define.js'

const CALLS = 512

/** `byHand(n)` and `table(n)` declare `table${n}`, which is called on values that `input(n)` makes. */
function form(id, title, { input, shared = () => '', byHand, names, table }) {
  const summing = (imports, declaration) =>
    running(
      imports,
      (n) => `let sum = 0
        for (let i = 0; i < ${CALLS}; i++) sum = (sum + table${n}(inputs${n}[i])) | 0
        return sum`,
      declaration,
    )
  return {
    id,
    title,
    unit: 'call',
    units: CALLS,
    data: (n) => `${shared(n)}\nconst inputs${n} = list(${CALLS}, () => ${input(n)})`,
    contenders: {
      'by hand': summing('', (n) => `function table${n}(a) { ${byHand(n)} }`),
      ...builds(summing(ours(names), (n) => `const table${n} = ${table(n)}`)),
    },
    targets: atMost('plugin', 5, 'by hand'),
  }
}

const numberTags = form('table-number-tags', '`cases` on eight number tags, as an enum has', {
  input: (n) => `({ op${n}: below(8), value: below(100) })`,
  byHand: (n) => `switch (a.op${n}) { ${each(8, (i) => `case ${i}: return a.value * ${i + 1}`)} }`,
  names: 'dispatch',
  table: (n) =>
    `dispatch().cases('op${n}', { ${each(8, (i) => `${i}: (a) => a.value * ${i + 1},`)} }).exhaustive()`,
})

const visitor = form('table-visitor', "`cases` with a class's instance, whose four methods use `this`", {
  shared: (n) => `const visitor${n} = new (class { base = ${n}
    ${each(4, (i) => `t${n}_${i}(a) { return a.value * ${i + 1} + this.base }`)} })()`,
  input: (n) => `({ kind${n}: [${each(4, (i) => `'t${n}_${i}'`, ', ')}][below(4)], value: below(100) })`,
  byHand: (n) =>
    `switch (a.kind${n}) { ${each(4, (i) => `case 't${n}_${i}': return visitor${n}.t${n}_${i}(a)`)} }`,
  names: 'dispatch',
  table: (n) => `dispatch().cases('kind${n}', visitor${n}).exhaustive()`,
})

const matchers = form(
  'table-matchers',
  '`is`, `oneOf`, `allOf`, `not`, `instanceOf`, `when` and a guard in one table',
  {
    shared: (n) => `class Failure${n} { status = 403 + below(2) }`,
    input: (n) => `[null, undefined, below(100), below(100), 'abc', new Failure${n}()][below(6)]`,
    byHand: (n) => `if (a === null || a === undefined) return 1
    if (a instanceof Failure${n} && a.status !== 404) return a.status
    if (typeof a === 'number') return a < 20 ? 2 : a % 2 === 0 ? a >> 1 : 3
    return typeof a === 'string' ? a.length : 3`,
    names: 'allOf, dispatch, instanceOf, is, not, oneOf, when',
    table: (n) => `dispatch()
    .on([oneOf(null, undefined)], () => 1)
    .on([allOf(instanceOf(Failure${n}), { status: not(404) })], (a) => a.status)
    .on([allOf(is.number, when((a) => a < 20))], () => 2)
    .on([is.number], (a) => a % 2 === 0, (a) => a >> 1)
    .on([is.string], (a) => a.length)
    .otherwise(() => 3)`,
  },
)

const lists = form('table-lists', 'Array patterns with a rest and `arrayOf`, on lists of up to 16 items', {
  input: () => `[[], ['sum', ...list(below(16), () => below(9))], list(below(16), () => 'word')][below(3)]`,
  byHand: () => `if (a.length === 0) return 0
    sum: if (a[0] === 'sum') {
      for (let i = 1; i < a.length; i++) if (typeof a[i] !== 'number') break sum
      return a.length
    }
    for (let i = 0; i < a.length; i++) if (typeof a[i] !== 'string') return 1
    return -a.length`,
  names: 'arrayOf, dispatch, is',
  table: () => `dispatch()
    .on([[]], () => 0)
    .on([['sum', ...arrayOf(is.number)]], (a) => a.length)
    .on([arrayOf(is.string)], (a) => -a.length)
    .otherwise(() => 1)`,
})

export default [numberTags, visitor, matchers, lists]
