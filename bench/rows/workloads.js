import { atMost, builds, FAST, faster, ours, returning, workload } from './define.js'

const searching = (imports, frontier) =>
  returning(imports, () => `distances(costs, 500, (distance) => ${frontier})`)
const NEARER = '(a, b) => distance[a] - distance[b]'

const dijkstra = {
  id: 'dijkstra',
  title: 'Dijkstra on a 250,000-node grid',
  unit: 'node',
  units: 250_000,
  sites: 1,
  data: () => `import { distances } from ${workload('dijkstra.ts')}
    const costs = Uint8Array.from({ length: 250_000 }, () => 1 + below(200))`,
  contenders: {
    flatqueue: searching(
      `import FlatQueue from 'flatqueue'`,
      '{ const queue = new FlatQueue(); return { push: (node) => queue.push(node, distance[node]), pop: () => queue.pop() } }',
    ),
    ...builds(searching(ours('heap'), `heap('min', (node) => distance[node])`)),
    tinyqueue: searching(`import TinyQueue from 'tinyqueue'`, `new TinyQueue([], ${NEARER})`),
    'heap-js': searching(`import { Heap } from 'heap-js'`, `new Heap(${NEARER})`),
    mnemonist: searching(`import { Heap } from 'mnemonist'`, `new Heap(${NEARER})`),
  },
  targets: [...atMost(FAST, 1.15, 'flatqueue'), ...faster(FAST, 1, 'tinyqueue', 'heap-js', 'mnemonist')],
}

const onRoads = (imports, queue, lower, pop = 'queue.pop()') =>
  returning(
    imports,
    () => `roadDistances(costs, 500, (distance) => {
      const queue = ${queue}
      return { lower: (node, isQueued) => ${lower}, pop: () => ${pop} }
    })`,
  )

const dijkstraUnique = {
  id: 'dijkstra-unique',
  title: 'Dijkstra with costs that fall, on a 250,000-node grid',
  unit: 'node',
  units: 250_000,
  sites: 1,
  data: () => `import { roadDistances } from ${workload('dijkstra-roads.ts')}
    const costs = Uint8Array.from({ length: 1_000_000 }, () => 1 + below(200))`,
  contenders: {
    'js-sdsl': onRoads(
      `import { PriorityQueue } from 'js-sdsl'`,
      `new PriorityQueue([], ${NEARER})`,
      '(isQueued ? queue.updateItem(node) : queue.push(node))',
    ),
    ...builds(
      onRoads(ours('heap'), `heap('min', (node) => distance[node], { unique: true })`, 'queue.push(node)'),
    ),
    'flatqueue, skipping stale entries': onRoads(
      `import FlatQueue from 'flatqueue'`,
      'new FlatQueue()',
      'queue.push(node, distance[node])',
      '{ while (queue.length > 0 && queue.peekValue() > distance[queue.peek()]) queue.pop(); return queue.pop() }',
    ),
  },
  targets: faster(FAST, 1, 'js-sdsl'),
}

const interpreting = (file) =>
  returning(
    `import { evaluate } from ${workload(file)}`,
    () => 'programs.map((program) => evaluate(program))',
  )

const interpreter = {
  id: 'interpreter',
  title: 'An expression interpreter over integers, floats and bigints',
  unit: 'expression',
  units: 1000,
  sites: 1,
  data: () => `import { randomExpression } from ${workload('expression.ts')}
    const programs = list(1000, () => randomExpression(4, below))`,
  contenders: {
    switch: interpreting('interpreter-switch.ts'),
    ...builds(interpreting('interpreter.ts')),
    'typed-function': interpreting('interpreter-typed-function.js'),
    'ts-pattern': interpreting('interpreter-ts-pattern.js'),
  },
  targets: atMost(FAST, 1.2, 'switch'),
}

export default [dijkstra, dijkstraUnique, interpreter]
