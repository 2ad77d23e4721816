import { callRow, onNode, PLUGIN } from './shape-data.js'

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

export default Object.entries(LAYOUTS).flatMap(([name, { title, layout, paths, build }]) =>
  ['map', 'update', 'zip'].map((operation) =>
    callRow({
      id: `${name}-${operation}`,
      title: `\`shape(…).${operation}\` on ${title}`,
      value: (leaf) => build(paths.map(() => leaf)),
      byHand: (leaf) => byHand(operation, name, leaf),
      call: (leaf) => callOn(`shape(${layout})`, operation, leaf),
      targets: [...PLUGIN, ...onNode('codegen', 1.5)],
    }),
  ),
)
