import { atMost, builds, FAST, faster, ours, returning, running } from './define.js'
import {
  arrow,
  byTwoRules,
  D3,
  difference,
  graded,
  kept,
  MNEMONIST,
  records,
  REMEDA,
  twoRules,
} from './order-data.js'

const pushAndPop = (imports, make, push = () => 'queue.push(item)') =>
  running(
    imports,
    (n) => `const queue = ${make(n)}
    for (const item of items${n}) ${push(n)}
    let hash = 0
    for (let i = 0; i < items${n}.length; i++) hash = (hash * 31 + queue.pop().id) | 0
    return hash`,
  )

/** The best ten, kept in order. `before(a, b)` is the text of a test on two items. */
const topByHand = (before) =>
  running(
    '',
    (n) => `const kept = []
    let last
    for (let i = 0; i < items${n}.length; i++) {
      const item = items${n}[i]
      if (last !== undefined && !(${before('item', 'last', n)})) continue
      let at = Math.min(kept.length, 9)
      for (; at > 0 && (${before('item', 'kept[at - 1]', n)}); at--) kept[at] = kept[at - 1]
      kept[at] = item
      if (kept.length === 10) last = kept[9]
    }
    return kept`,
  )

const ten = (made, n) => `${made}(items${n}, 10)`

export default [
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
      ...builds(pushAndPop(ours('heap'), (n) => `heap('min', 'key${n}')`)),
      'plugin, stable': {
        ...pushAndPop(ours('heap'), (n) => `heap('min', 'key${n}', { stable: true })`),
        build: 'plugin',
      },
      tinyqueue: pushAndPop(
        `import TinyQueue from 'tinyqueue'`,
        (n) => `new TinyQueue([], ${difference(n)})`,
      ),
      'heap-js': pushAndPop(`import { Heap } from 'heap-js'`, (n) => `new Heap(${difference(n)})`),
      mnemonist: pushAndPop(MNEMONIST, (n) => `new Heap(${difference(n)})`),
    },
    targets: atMost(FAST, 1.15, 'flatqueue'),
  },
  {
    id: 'heap-rules',
    title: '`heap` by two rules, 10,000 pushes and pops',
    unit: 'push and pop',
    units: 10_000,
    data: graded(10_000),
    contenders: {
      mnemonist: pushAndPop(MNEMONIST, (n) => `new Heap(${byTwoRules(n)})`),
      ...builds(pushAndPop(ours('heap'), (n) => `heap(${twoRules(n)})`)),
    },
    targets: atMost(FAST, 0.8, 'mnemonist'),
  },
  {
    id: 'top',
    title: '`top`, 10 of 100,000',
    unit: 'item',
    units: 100_000,
    data: records(100_000),
    contenders: {
      'by hand': topByHand((a, b, n) => `${a}.key${n} > ${b}.key${n}`),
      ...kept('top', (n) => `'max', 'key${n}'`, ten),
      remeda: returning(
        REMEDA,
        (n) => `remeda.takeFirstBy(items${n}, 10, [${arrow(n)}, 'desc']).sort(${difference(n)}).reverse()`,
      ),
      'd3-array': returning(
        D3,
        (n) =>
          `d3.quickselect(items${n}.slice(), 10, 0, undefined, (a, b) => b.key${n} - a.key${n}).slice(0, 10).sort(${difference(n)}).reverse()`,
      ),
      mnemonist: returning(MNEMONIST, (n) => `Heap.nlargest(${difference(n)}, 10, items${n})`),
    },
    targets: faster(FAST, 1, 'remeda', 'd3-array', 'mnemonist'),
  },
  {
    id: 'top-rules',
    title: '`top` by two rules, 10 of 1,000',
    unit: 'item',
    units: 1000,
    data: graded(1000),
    contenders: {
      'by hand': topByHand(
        (a, b, n) =>
          `${a}.grade${n} > ${b}.grade${n} || (${a}.grade${n} === ${b}.grade${n} && ${a}.key${n} < ${b}.key${n})`,
      ),
      ...kept('top', twoRules, ten),
      remeda: returning(
        REMEDA,
        (n) =>
          `remeda.takeFirstBy(items${n}, 10, [${arrow(n, 'grade')}, 'desc'], ${arrow(n)}).sort(${byTwoRules(n)})`,
      ),
    },
    targets: [
      ...atMost('plugin', 1.3, 'by hand'),
      ...atMost('codegen', 1.5, 'by hand'),
      ...faster('portable', 1, 'remeda'),
    ],
  },
]
