import { atMost, builds, FAST, faster, ours, returning, running } from './define.js'
import { arrow, D3, graded, kept, LODASH, records, REMEDA, TOOLKIT, twoRules } from './order-data.js'

const PEERS = ['lodash', 'es-toolkit', 'remeda', 'd3-array']
const AS_BY_HAND = [
  ...atMost(FAST, 1.1, 'by hand'),
  ...faster(FAST, 1, ...PEERS),
  ...atMost('portable', 1, 'lodash'),
]

const maxByHand = (items, key) => `
  let best, bestKey = -Infinity
  for (let i = 0; i < ${items}.length; i++) {
    const item = ${items}[i], key = ${key}
    if (key > bestKey) { best = item; bestKey = key }
  }`

/** The greatest of each of `batches` lists, by a search that is written at the call. */
function inPlaceRow({ length, batches, name = (n) => `key${n}`, peers = PEERS, search, shared, ...row }) {
  const overBatches = (imports, find) =>
    running(
      imports,
      (n) => `let sum = 0\nfor (const items of batches${n}) { ${find(n)}\nsum += best.id }\nreturn sum`,
    )
  const calling = (imports, call) =>
    overBatches(imports, (n) => `const best = ${call(`(item) => item.${name(n)}`, name(n))}`)
  const others = {
    lodash: calling(LODASH, (by) => `lodash.maxBy(items, ${by})`),
    'es-toolkit': calling(TOOLKIT, (by) => `toolkit.maxBy(items, ${by})`),
    remeda: calling(REMEDA, (by) => `remeda.firstBy(items, [${by}, 'desc'])`),
    'd3-array': calling(D3, (by) => `d3.greatest(items, ${by})`),
  }
  return {
    ...row,
    unit: 'item',
    units: length * batches,
    data: (n) => `${records(length * batches, () => `${name(n)}: random()`)(n)}
      const batches${n} = list(${batches}, (i) => items${n}.slice(i * ${length}, (i + 1) * ${length}))`,
    contenders: {
      'by hand': overBatches('', (n) => maxByHand('items', `item.${name(n)}`)),
      ...builds(calling(ours('extremum, maxBy'), search ?? ((by) => `maxBy(items, ${by})`))),
      ...(shared && { 'one shared function': calling(shared, (_by, name) => `maxByName(items, '${name}')`) }),
      ...Object.fromEntries(peers.map((peer) => [peer, others[peer]])),
    },
  }
}

const KINDS = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64']

const PER_ITEM = { unit: 'item', units: 1000 }

export default [
  {
    id: 'extremum',
    title: '`extremum` by key, 1,000 items',
    ...PER_ITEM,
    data: records(1000),
    contenders: {
      'by hand': running('', (n) => `${maxByHand(`items${n}`, `item.key${n}`)}\nreturn best`),
      ...kept('extremum', (n) => `'max', 'key${n}'`),
      lodash: returning(LODASH, (n) => `lodash.maxBy(items${n}, 'key${n}')`),
      'es-toolkit': returning(TOOLKIT, (n) => `toolkit.maxBy(items${n}, ${arrow(n)})`),
      remeda: returning(REMEDA, (n) => `remeda.firstBy(items${n}, [${arrow(n)}, 'desc'])`),
      'd3-array': returning(D3, (n) => `d3.greatest(items${n}, ${arrow(n)})`),
    },
    targets: AS_BY_HAND,
  },
  {
    id: 'extremum-rules',
    title: '`extremum` by two rules, 1,000 items',
    ...PER_ITEM,
    data: graded(1000),
    contenders: {
      'by hand': running(
        '',
        (n) => `let best, bestGrade = -1, bestKey = Infinity
        for (let i = 0; i < items${n}.length; i++) {
          const item = items${n}[i], grade = item.grade${n}
          if (grade > bestGrade || (grade === bestGrade && item.key${n} < bestKey)) {
            best = item; bestGrade = grade; bestKey = item.key${n}
          }
        }
        return best`,
      ),
      ...kept('extremum', twoRules),
      remeda: returning(
        REMEDA,
        (n) => `remeda.firstBy(items${n}, [${arrow(n, 'grade')}, 'desc'], ${arrow(n)})`,
      ),
    },
    targets: [
      ...atMost('plugin', 1.3, 'by hand'),
      ...atMost('codegen', 1.5, 'by hand'),
      ...faster('portable', 1, 'remeda'),
    ],
  },
  inPlaceRow({
    id: 'extremum-in-place',
    title: "`extremum('max', name)(items)` written in place, 8 items",
    length: 8,
    batches: 128,
    search: (_by, name) => `extremum('max', '${name}')(items)`,
    peers: [],
    // The least that code without copies can do: eight names meet at one property read.
    shared: `function maxByName(items, name) {${maxByHand('items', 'item[name]')}\nreturn best }`,
    targets: [...atMost('plugin', 1.5, 'by hand'), ...atMost(['codegen', 'portable'], 5, 'by hand')],
  }),
  {
    id: 'extremum-typed',
    title: '`extremum` over eight typed-array kinds',
    ...PER_ITEM,
    data: (n) => `const items${n} = ${KINDS[n]}Array.from({ length: 1000 }, () => random() * 120)`,
    contenders: {
      'by hand': running('', (n) => `${maxByHand(`items${n}`, 'item')}\nreturn best`),
      ...kept('extremum', () => `'max'`),
      lodash: returning(LODASH, (n) => `lodash.max(items${n})`),
      'd3-array': returning(D3, (n) => `d3.max(items${n})`),
    },
    targets: [...faster(FAST, 5, 'lodash', 'd3-array'), ...atMost('portable', 1, 'lodash')],
  },
  {
    id: 'extremum-set',
    title: '`extremumIndex` over a `Set` of 1,000 items, in a direction chosen at run time',
    ...PER_ITEM,
    data: (n) => `${records(1000)(n)}
      const set${n} = new Set(items${n}), direction${n} = random() < 2 ? 'max' : 'min'`,
    contenders: {
      'by hand': running(
        '',
        (n) => `let i = 0, best = -1, bestKey = -Infinity
        for (const item of set${n}) {
          if (item.key${n} > bestKey) { best = i; bestKey = item.key${n} }
          i++
        }
        return best`,
      ),
      ...builds(returning(ours('extremumIndex'), (n) => `extremumIndex(direction${n}, 'key${n}')(set${n})`)),
      'd3-array': returning(D3, (n) => `d3.maxIndex(set${n}, ${arrow(n)})`),
    },
    targets: [...atMost('plugin', 5, 'by hand'), ...faster('plugin', 1, 'd3-array')],
  },
  {
    id: 'extremum-compare',
    title: '`extremum` with a `compare` on version arrays, 1,000 items',
    ...PER_ITEM,
    data: (n) => `${records(1000, () => `key${n}: [below(20), below(1000)]`)(n)}
      const compare${n} = (a, b) => a[0] - b[0] || a[1] - b[1]`,
    contenders: {
      'by hand': running(
        '',
        (n) => `let best = items${n}[0]
        for (let i = 1; i < items${n}.length; i++) if (compare${n}(items${n}[i].key${n}, best.key${n}) > 0) best = items${n}[i]
        return best`,
      ),
      ...kept('extremum', (n) => `'max', 'key${n}', { compare: compare${n} }`),
      'd3-array': returning(D3, (n) => `d3.greatest(items${n}, (a, b) => compare${n}(a.key${n}, b.key${n}))`),
    },
    targets: [...atMost('plugin', 5, 'by hand'), ...faster('plugin', 1, 'd3-array')],
  },
  inPlaceRow({
    id: 'maxby-1000',
    title: '`maxBy` with an inline arrow, 1,000 items',
    length: 1000,
    batches: 1,
    targets: AS_BY_HAND,
  }),
  inPlaceRow({
    id: 'maxby-16',
    title: '`maxBy` with an inline arrow, 16 items',
    length: 16,
    batches: 64,
    peers: ['lodash', 'es-toolkit'],
    targets: [...atMost(FAST, 1.5, 'es-toolkit'), ...atMost('portable', 1, 'lodash')],
  }),
  inPlaceRow({
    id: 'maxby-same-text',
    title: '`maxBy`, 1,000 items, the same arrow text at every site',
    length: 1000,
    batches: 1,
    name: () => 'key',
    peers: ['es-toolkit'],
    targets: [...atMost('plugin', 1.1, 'by hand'), ...atMost('codegen', 1, 'portable')],
  }),
  {
    id: 'extent',
    title: '`extent` by key, 1,000 items',
    ...PER_ITEM,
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
      ...kept(
        'extent',
        (n) => `'key${n}'`,
        (made, n) => `${made}(items${n}).map(${arrow(n)})`,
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
]
