import { atMost, builds, ours, running } from './define.js'

/** Eight leaf types, each with a step that can be repeated without changing the result, and a way to combine two. */
const LEAVES = [
  ['below(1000)', (x) => `${x} | 1`, (a, b) => `${a} + ${b}`],
  ['random()', (x) => `Math.min(${x}, 0.5)`, (a, b) => `${a} * ${b}`],
  ['String(below(1000))', (x) => `(${x}.length > 2 ? ${x} : 'few')`, (a, b) => `${a}.length + ${b}.length`],
  ['random() < 0.5', (x) => `${x} === true`, (a, b) => `${a} !== ${b}`],
  ['({ x: below(9) })', (x) => `(${x}.x < 0 ? null : ${x})`, (a, b) => `${a}.x + ${b}.x`],
  ['({ re: random(), im: 0 })', (x) => `(${x}.re < 0 ? null : ${x})`, (a, b) => `${a}.re - ${b}.re`],
  ['[below(9)]', (x) => `(${x}.length > 0 ? ${x} : null)`, (a, b) => `${a}[0] ^ ${b}[0]`],
  [
    'new Date(below(1000))',
    (x) => `(${x}.getTime() < 0 ? null : ${x})`,
    (a, b) => `${a}.getTime() < ${b}.getTime()`,
  ],
]

const LAYOUTS = {
  pair: { title: 'a pair', layout: `'pair'`, paths: ['[0]', '[1]'], build: ([a, b]) => `[${a}, ${b}]` },
  pointer: {
    title: 'a pointer',
    layout: `'pointer'`,
    paths: ['.value'],
    build: ([a]) => `({ value: ${a} })`,
  },
  pointers: {
    title: 'a pair of pointers',
    layout: `['pair', 'pointer']`,
    paths: ['[0].value', '[1].value'],
    build: ([a, b]) => `[{ value: ${a} }, { value: ${b} }]`,
  },
}

function byHand(operation, name, [, step, combine]) {
  const { paths, build } = LAYOUTS[name]
  const reads = paths.map(
    (path, i) => `const x${i} = a${path}${operation === 'zip' ? `, y${i} = b${path}` : ''}`,
  )
  const leaves = paths.map((_, i) => (operation === 'zip' ? combine(`x${i}`, `y${i}`) : step(`x${i}`)))
  if (operation !== 'update' || name === 'pair') return [...reads, `out[i] = ${build(leaves)}`].join('\n')
  const writes = paths.map((path, i) => `a${path} = ${leaves[i]}`)
  return [...reads, ...writes, `out[i] = ${name === 'pointer' ? 'a' : '[a[0], a[1]]'}`].join(';\n')
}

const callOn = (shape, operation, [, step, combine]) =>
  operation === 'zip'
    ? `out[i] = ${shape}.zip(a, b, (x, y) => ${combine('x', 'y')})`
    : `out[i] = ${shape}.${operation}(a, (x) => ${step('x')})`

/** Results are kept, so that no contender can skip making them. */
const overData = (imports, body) =>
  running(
    imports,
    (n) => `const out = out${n}, data = data${n}
    for (let i = 0; i < 500; i++) {
      const a = data[i], b = data[499 - i]
      ${body(n)}
    }
    return out`,
  )

export default Object.entries(LAYOUTS).flatMap(([name, { title, layout, paths, build }]) =>
  ['map', 'update', 'zip'].map((operation) => ({
    id: `shape-${name}-${operation}`,
    title: `\`shape(…).${operation}\` on ${title}`,
    unit: 'call',
    units: 500,
    data: (n) =>
      `const data${n} = list(500, () => ${build(paths.map(() => LEAVES[n][0]))}), out${n} = list(500, () => null)`,
    contenders: {
      'by hand': overData('', (n) => byHand(operation, name, LEAVES[n])),
      ...builds(
        overData(ours('shape'), (n) => callOn(`shape(${layout})`, operation, LEAVES[n])),
        ['codegen', 'portable'],
      ),
    },
    targets: atMost('codegen', 1.5, 'by hand'),
  })),
)
