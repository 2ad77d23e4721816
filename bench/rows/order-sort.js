import { atMost, builds, FAST, faster, ours, returning } from './define.js'
import {
  arrow,
  byTwoRules,
  D3,
  difference,
  graded,
  kept,
  LODASH,
  records,
  REMEDA,
  TOOLKIT,
  twoRules,
} from './order-data.js'

const FAST_SORT = `import { sort } from 'fast-sort'`
const PEERS = ['lodash', 'es-toolkit', 'remeda', 'd3-array', 'fast-sort']

const ascending = (n) => `'min', 'key${n}'`
const byEngine = (compare) => returning('', (n) => `items${n}.slice().sort(${compare(n)})`)

/** `sorted` against the engine's sort with a comparator written by hand. */
const sortedRow = ({
  length,
  data = records(length),
  order = ascending,
  compare = difference,
  peers,
  ...row
}) => ({
  ...row,
  unit: 'item',
  units: length,
  data,
  contenders: { 'by hand': byEngine(compare), ...kept('sorted', order), ...peers },
})

const NO_SLOWER = atMost(FAST, 1.1, 'by hand')

/** Half of them start alike, as paths and identifiers do. */
const words = (length) =>
  records(length, (n) => `key${n}: (id % 2 ? 'user/' : '') + below(36 ** 5).toString(36)`)

/** The same work on ever longer inputs: the time per item should hold steady. */
const scalingRow = (maker, lengths, result) => ({
  id: `${maker}-scaling`,
  title: `\`${maker}\` on ten and a hundred times the items (codegen)`,
  unit: 'item',
  sites: 1,
  contenders: Object.fromEntries(
    lengths.map((length) => [
      `${length.toLocaleString('en')} items`,
      {
        ...returning(
          ours(maker),
          () => `made(items)${result} === 1`,
          () => `const made = ${maker}('max')
          const items = list(${length}, (i) => (i === ${length / 2} ? 1 : random()))`,
        ),
        build: 'codegen',
        units: length,
      },
    ]),
  ),
  targets: [],
})

export default [
  sortedRow({
    id: 'sorted-1000',
    title: '`sorted` by a number, 1,000 items',
    length: 1000,
    peers: {
      lodash: returning(LODASH, (n) => `lodash.sortBy(items${n}, 'key${n}')`),
      'es-toolkit': returning(TOOLKIT, (n) => `toolkit.sortBy(items${n}, ['key${n}'])`),
      remeda: returning(REMEDA, (n) => `remeda.sortBy(items${n}, ${arrow(n)})`),
      'd3-array': returning(D3, (n) => `d3.sort(items${n}, ${arrow(n)})`),
      'fast-sort': returning(FAST_SORT, (n) => `sort(items${n}).asc(${arrow(n)})`),
    },
    targets: [...faster(FAST, 2, 'by hand'), ...faster(FAST, 1, ...PEERS)],
  }),
  sortedRow({
    id: 'sorted-large',
    title: '`sorted` by a number that spans many powers of ten, 20,000 items',
    length: 20_000,
    data: records(20_000, (n) => `key${n}: 1 / (random() * random())`),
    targets: faster(FAST, 2.5, 'by hand'),
  }),
  sortedRow({ id: 'sorted-short', title: '`sorted` by a number, 20 items', length: 20, targets: NO_SLOWER }),
  sortedRow({
    id: 'sorted-nearly',
    title: '`sorted` by a number, 1,000 items, one in fifty out of place',
    length: 1000,
    data: records(1000, (n) => `key${n}: below(50) ? id + random() : 1000 * random()`),
    targets: NO_SLOWER,
  }),
  sortedRow({
    id: 'sorted-string',
    title: '`sorted` by a string, 1,000 items',
    length: 1000,
    data: words(1000),
    compare: (n) => `(a, b) => (a.key${n} < b.key${n} ? -1 : a.key${n} > b.key${n} ? 1 : 0)`,
    targets: NO_SLOWER,
  }),
  sortedRow({
    id: 'sorted-collator',
    title: '`sorted` with a collator, 200 items',
    length: 200,
    data: (n) => `${words(200)(n)}\nconst compare${n} = new Intl.Collator('en', { numeric: true }).compare`,
    order: (n) => `${ascending(n)}, { compare: compare${n} }`,
    compare: (n) => `(a, b) => compare${n}(a.key${n}, b.key${n})`,
    targets: atMost('plugin', 5, 'by hand'),
  }),
  sortedRow({
    id: 'sorted-rules',
    title: '`sorted` by two rules, 1,000 items',
    length: 1000,
    data: graded(1000),
    order: twoRules,
    compare: byTwoRules,
    peers: {
      lodash: returning(
        LODASH,
        (n) => `lodash.orderBy(items${n}, ['grade${n}', 'key${n}'], ['desc', 'asc'])`,
      ),
      'es-toolkit': returning(
        TOOLKIT,
        (n) => `toolkit.orderBy(items${n}, ['grade${n}', 'key${n}'], ['desc', 'asc'])`,
      ),
      remeda: returning(
        REMEDA,
        (n) => `remeda.sortBy(items${n}, [${arrow(n, 'grade')}, 'desc'], ${arrow(n)})`,
      ),
      'd3-array': returning(D3, (n) => `d3.sort(items${n}, (item) => -item.grade${n}, ${arrow(n)})`),
      'fast-sort': returning(
        FAST_SORT,
        (n) => `sort(items${n}).by([{ desc: ${arrow(n, 'grade')} }, { asc: ${arrow(n)} }])`,
      ),
    },
    targets: faster(FAST, 1, ...PEERS),
  }),
  {
    id: 'comparator',
    title: 'Sorting 1,000 items with a `comparator` of two rules, written in place',
    unit: 'item',
    units: 1000,
    data: graded(1000),
    contenders: {
      'by hand': byEngine(byTwoRules),
      ...builds({ ...byEngine((n) => `comparator(${twoRules(n)})`), imports: ours('comparator') }),
      remeda: returning(
        REMEDA,
        (n) => `remeda.sortBy(items${n}, [${arrow(n, 'grade')}, 'desc'], ${arrow(n)})`,
      ),
    },
    targets: faster(FAST, 1, 'remeda'),
  },
  scalingRow('extremum', [10_000, 100_000, 1_000_000], ''),
  scalingRow('sorted', [2000, 20_000, 200_000], '[0]'),
]
