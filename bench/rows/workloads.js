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

export default [dijkstra, interpreter]
