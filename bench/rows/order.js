import { atMost, builds, each, FAST, faster, ours, returning, running } from './define.js'

const PEERS = ['lodash', 'es-toolkit', 'remeda', 'd3-array']
const LODASH = `import lodash from 'lodash'`
const TOOLKIT = `import * as toolkit from 'es-toolkit'`
const REMEDA = `import * as remeda from 'remeda'`
const D3 = `import * as d3 from 'd3-array'`

/** Eight item types: the key has another name, and another place, in each. */
const records =
  (length, name = (n) => `key${n}`) =>
  (n) =>
    `const items${n} = list(${length}, (id) => ({ id, ${each(n, (i) => `pad${i}: 0, `, '')}${name(n)}: random() }))`

const arrow = (n) => `(item) => item.key${n}`

const maxByHand = (items, key) => `
  let best, bestKey = -Infinity
  for (let i = 0; i < ${items}.length; i++) {
    const item = ${items}[i], key = ${key}
    if (key > bestKey) { best = item; bestKey = key }
  }`

/** The greatest of each of `batches` lists, by a key function that is written at the call. */
function maxByRow({ id, title, length, batches, name = (n) => `key${n}`, targets }) {
  const by = (n) => `(item) => item.${name(n)}`
  const overBatches = (imports, find) =>
    running(
      imports,
      (n) => `let sum = 0\nfor (const items of batches${n}) { ${find(n)}\nsum += best.id }\nreturn sum`,
    )
  const calling = (imports, call) => overBatches(imports, (n) => `const best = ${call(by(n))}`)
  return {
    id,
    title,
    unit: 'item',
    units: length * batches,
    data: (n) => `${records(length * batches, name)(n)}
      const batches${n} = list(${batches}, (i) => items${n}.slice(i * ${length}, (i + 1) * ${length}))`,
    contenders: {
      'by hand': overBatches('', (n) => maxByHand('items', `item.${name(n)}`)),
      ...builds(calling(ours('maxBy'), (key) => `maxBy(items, ${key})`)),
      lodash: calling(LODASH, (key) => `lodash.maxBy(items, ${key})`),
      'es-toolkit': calling(TOOLKIT, (key) => `toolkit.maxBy(items, ${key})`),
      remeda: calling(REMEDA, (key) => `remeda.firstBy(items, [${key}, 'desc'])`),
      'd3-array': calling(D3, (key) => `d3.greatest(items, ${key})`),
    },
    targets: [...targets, ...atMost('portable', 1, 'lodash')],
  }
}

const KINDS = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64']

const pushAndPop = (imports, make, push, pop = 'queue.pop()') =>
  running(
    imports,
    (n) => `const queue = ${make(n)}
    for (const item of items${n}) ${push(n)}
    let hash = 0
    for (let i = 0; i < items${n}.length; i++) hash = (hash * 31 + ${pop}.id) | 0
    return hash`,
  )
const difference = (n) => `(a, b) => a.key${n} - b.key${n}`
const pushItem = () => 'queue.push(item)'

/** The same search over ever longer inputs: the time per item should hold steady. */
const scaling = (length) => ({
  ...returning(
    ours('extremum'),
    (n) => `best${n}(items${n}) === ${length}`,
    (n) => `const best${n} = extremum('max')
    const items${n} = Float64Array.from({ length: ${length} }, (_, i) => (i === ${length / 2} ? ${length} : random()))`,
  ),
  build: 'codegen',
  units: length,
})

export default [
  {
    id: 'extremum',
    title: '`extremum` by key, 1,000 items',
    unit: 'item',
    units: 1000,
    data: records(1000),
    contenders: {
      'by hand': running('', (n) => `${maxByHand(`items${n}`, `item.key${n}`)}\nreturn best`),
      ...builds(
        returning(
          ours('extremum'),
          (n) => `best${n}(items${n})`,
          (n) => `const best${n} = extremum('max', 'key${n}')`,
        ),
      ),
      lodash: returning(LODASH, (n) => `lodash.maxBy(items${n}, 'key${n}')`),
      'es-toolkit': returning(TOOLKIT, (n) => `toolkit.maxBy(items${n}, ${arrow(n)})`),
      remeda: returning(REMEDA, (n) => `remeda.firstBy(items${n}, [${arrow(n)}, 'desc'])`),
      'd3-array': returning(D3, (n) => `d3.greatest(items${n}, ${arrow(n)})`),
    },
    targets: [
      ...atMost(FAST, 1.5, 'by hand'),
      ...faster(FAST, 4, ...PEERS),
      ...atMost('portable', 1, 'lodash'),
    ],
  },
  maxByRow({
    id: 'maxby-1000',
    title: '`maxBy` with an inline arrow, 1,000 items',
    length: 1000,
    batches: 1,
    targets: faster(FAST, 4, ...PEERS),
  }),
  maxByRow({
    id: 'maxby-16',
    title: '`maxBy` with an inline arrow, 16 items',
    length: 16,
    batches: 64,
    targets: atMost(FAST, 1.5, ...PEERS),
  }),
  maxByRow({
    id: 'maxby-same-text',
    title: '`maxBy`, 1,000 items, the same arrow text at every site',
    length: 1000,
    batches: 1,
    name: () => 'key',
    targets: [],
  }),
  {
    id: 'extremum-typed',
    title: '`extremum` over eight typed-array kinds',
    unit: 'item',
    units: 1000,
    data: (n) => `const items${n} = ${KINDS[n]}Array.from({ length: 1000 }, () => random() * 120)`,
    contenders: {
      'by hand': running('', (n) => `${maxByHand(`items${n}`, 'item')}\nreturn best`),
      ...builds(
        returning(
          ours('extremum'),
          (n) => `best${n}(items${n})`,
          (n) => `const best${n} = extremum('max')`,
        ),
      ),
      lodash: returning(LODASH, (n) => `lodash.max(items${n})`),
      'd3-array': returning(D3, (n) => `d3.max(items${n})`),
    },
    targets: [...faster(FAST, 5, 'lodash', 'd3-array'), ...atMost('portable', 1, 'lodash')],
  },
  {
    id: 'heap',
    title: '`heap`, 10,000 pushes and pops',
    unit: 'push and pop',
    units: 10_000,
    data: records(10_000),
    contenders: {
      flatqueue: pushAndPop(
        `import FlatQueue from 'flatqueue'`,
        () => 'new FlatQueue()',
        (n) => `queue.push(item, item.key${n})`,
      ),
      ...builds(pushAndPop(ours('heap'), (n) => `heap('min', 'key${n}')`, pushItem)),
      'codegen, stable': {
        ...pushAndPop(ours('heap'), (n) => `heap('min', 'key${n}', { stable: true })`, pushItem),
        build: 'codegen',
      },
      tinyqueue: pushAndPop(
        `import TinyQueue from 'tinyqueue'`,
        (n) => `new TinyQueue([], ${difference(n)})`,
        pushItem,
      ),
      'heap-js': pushAndPop(`import { Heap } from 'heap-js'`, (n) => `new Heap(${difference(n)})`, pushItem),
      mnemonist: pushAndPop(
        `import { Heap } from 'mnemonist'`,
        (n) => `new Heap(${difference(n)})`,
        pushItem,
      ),
    },
    targets: atMost(FAST, 1.15, 'flatqueue'),
  },
  {
    id: 'top',
    title: '`top`, 10 of 100,000',
    unit: 'item',
    units: 100_000,
    data: records(100_000),
    contenders: {
      'by hand': running(
        '',
        (n) => `const kept = []
        let bar = -Infinity
        for (let i = 0; i < items${n}.length; i++) {
          const item = items${n}[i]
          if (!(item.key${n} > bar)) continue
          kept.push(item)
          kept.sort((a, b) => b.key${n} - a.key${n})
          if (kept.length > 10) kept.pop()
          if (kept.length === 10) bar = kept[9].key${n}
        }
        return kept`,
      ),
      ...builds(
        returning(
          ours('top'),
          (n) => `best${n}(items${n}, 10)`,
          (n) => `const best${n} = top('max', 'key${n}')`,
        ),
      ),
      lodash: returning(LODASH, (n) => `lodash.orderBy(items${n}, 'key${n}', 'desc').slice(0, 10)`),
      remeda: returning(
        REMEDA,
        (n) => `remeda.takeFirstBy(items${n}, 10, [${arrow(n)}, 'desc']).sort(${difference(n)}).reverse()`,
      ),
      'd3-array': returning(
        D3,
        (n) =>
          `d3.quickselect(items${n}.slice(), 10, 0, undefined, (a, b) => b.key${n} - a.key${n}).slice(0, 10).sort(${difference(n)}).reverse()`,
      ),
      mnemonist: returning(
        `import { Heap } from 'mnemonist'`,
        (n) => `Heap.nlargest(${difference(n)}, 10, items${n})`,
      ),
    },
    targets: [
      ...faster(FAST, 1, 'lodash', 'remeda', 'd3-array', 'mnemonist'),
      ...atMost('portable', 1, 'lodash'),
    ],
  },
  {
    id: 'extent',
    title: '`extent` by key, 1,000 items',
    unit: 'item',
    units: 1000,
    data: records(1000),
    contenders: {
      'by hand': running(
        '',
        (n) => `let low = Infinity, high = -Infinity
        for (let i = 0; i < items${n}.length; i++) {
          const key = items${n}[i].key${n}
          if (key < low) low = key
          if (key > high) high = key
        }
        return [low, high]`,
      ),
      ...builds(
        returning(
          ours('extent'),
          (n) => `ends${n}(items${n}).map(${arrow(n)})`,
          (n) => `const ends${n} = extent('key${n}')`,
        ),
      ),
      lodash: returning(
        LODASH,
        (n) => `[lodash.minBy(items${n}, 'key${n}'), lodash.maxBy(items${n}, 'key${n}')].map(${arrow(n)})`,
      ),
      'es-toolkit': returning(
        TOOLKIT,
        (n) =>
          `[toolkit.minBy(items${n}, ${arrow(n)}), toolkit.maxBy(items${n}, ${arrow(n)})].map(${arrow(n)})`,
      ),
      'd3-array': returning(D3, (n) => `d3.extent(items${n}, ${arrow(n)})`),
    },
    targets: [...faster(FAST, 1, 'lodash', 'es-toolkit', 'd3-array'), ...atMost('portable', 1, 'lodash')],
  },
  {
    id: 'sort',
    title: 'Sorting 1,000 items with `comparator`',
    unit: 'item',
    units: 1000,
    data: records(1000),
    contenders: {
      'by hand': returning('', (n) => `items${n}.slice().sort(${difference(n)})`),
      ...builds(
        returning(
          ours('comparator'),
          (n) => `items${n}.slice().sort(order${n})`,
          (n) => `const order${n} = comparator('min', 'key${n}')`,
        ),
      ),
      lodash: returning(LODASH, (n) => `lodash.sortBy(items${n}, 'key${n}')`),
      'es-toolkit': returning(TOOLKIT, (n) => `toolkit.sortBy(items${n}, ['key${n}'])`),
      remeda: returning(REMEDA, (n) => `remeda.sortBy(items${n}, ${arrow(n)})`),
      'd3-array': returning(D3, (n) => `d3.sort(items${n}, ${arrow(n)})`),
    },
    targets: [...faster(FAST, 1, ...PEERS), ...atMost('portable', 1, 'lodash')],
  },
  {
    id: 'scaling',
    title: '`extremum` on ten and a hundred times the items (codegen)',
    unit: 'item',
    contenders: {
      '10,000 items': scaling(10_000),
      '100,000 items': scaling(100_000),
      '1,000,000 items': scaling(1_000_000),
    },
    targets: [],
  },
]
