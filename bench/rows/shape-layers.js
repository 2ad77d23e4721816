/** Lists, widths, aliases and custom layers, and the operations that only look at the leaves. */
import { builds, ours, running } from './define.js'
import { callRow, LEAVES, onNode, PLUGIN } from './shape-data.js'

/** A row of one call on much data. */
const listRow = ({ id, title, unit, units, data, byHand, call, targets = PLUGIN }) => ({
  id: `shape-${id}`,
  title,
  unit,
  units,
  data: (n) => `const data${n} = ${data(LEAVES[n][0])}`,
  contenders: {
    'by hand': running('', (n) => `const data = data${n}\n${byHand(LEAVES[n])}`),
    ...builds(running(ours('shape'), (n) => `const data = data${n}\n${call(LEAVES[n])}`)),
  },
  targets,
})

const pairs = listRow({
  id: 'list-map',
  title: "`shape(['list', 'pair']).map` on 500 pairs",
  unit: 'pair',
  units: 500,
  data: (leaf) => `list(500, () => [${leaf}, ${leaf}])`,
  byHand: ([, step]) => `const out = new Array(data.length)
    for (let i = 0; i < data.length; i++) {
      const pair = data[i], x = pair[0], y = pair[1]
      out[i] = [${step('x')}, ${step('y')}]
    }
    return out`,
  call: ([, step]) => `return shape(['list', 'pair']).map(data, (x) => ${step('x')})`,
  targets: [...PLUGIN, ...onNode('plugin', 1.3), ...onNode('codegen', 1.5)],
})

const board = listRow({
  id: 'list-some',
  title: "`shape(['list', 'list']).some` on a 32 × 32 board",
  unit: 'square',
  units: 1024,
  data: (leaf) => `list(32, () => list(32, () => ${leaf}))`,
  byHand: ([, , , never]) => `for (let i = 0; i < data.length; i++) {
      const row = data[i]
      for (let j = 0; j < row.length; j++) {
        const x = row[j]
        if (${never('x')}) return true
      }
    }
    return false`,
  call: ([, , , never]) => `return shape(['list', 'list']).some(data, (x) => ${never('x')})`,
  targets: [...PLUGIN, ...onNode('plugin', 1.3), ...onNode('codegen', 2)],
})

const each = listRow({
  id: 'list-each',
  title: "`shape(['list', 'pointer']).each` on 500 pointers",
  unit: 'pointer',
  units: 500,
  data: (leaf) => `list(500, () => ({ value: ${leaf} }))`,
  byHand: ([, , , never]) => `let count = 0
    for (let i = 0; i < data.length; i++) {
      const x = data[i].value
      if (!(${never('x')})) count++
    }
    return count`,
  call: ([, , , never]) => `let count = 0
    shape(['list', 'pointer']).each(data, (x) => { if (!(${never('x')})) count++ })
    return count`,
})

const reduce = callRow({
  id: 'width-reduce',
  title: '`reduce`, destructured from `shape(3)`',
  value: (leaf) => `[${leaf}, ${leaf}, ${leaf}]`,
  byHand: ([, , , never]) => `out[i] = i${[0, 1, 2].map((j) => ` + (${never(`a[${j}]`)} ? 0 : 1)`).join('')}`,
  declaration: (_, n) => `const { reduce: reduce${n} } = shape(3)`,
  call: ([, , , never], n) => `out[i] = reduce${n}(a, (total, x) => total + (${never('x')} ? 0 : 1), i)`,
})

const every = callRow({
  id: 'width-every',
  title: '`every` on a `shape(8)` kept in a constant',
  value: (leaf) => `list(8, () => ${leaf})`,
  byHand: ([, , , never]) => `let all = true
    for (let j = 0; j < 8; j++) if (${never('a[j]')}) { all = false; break }
    out[i] = all`,
  declaration: (_, n) => `const lanes${n} = shape(8)`,
  call: ([, , , never], n) => `out[i] = lanes${n}.every(a, (x) => !(${never('x')}))`,
})

const leaves = callRow({
  id: 'leaves',
  title: '`shape(…).leaves` on a pair of pointers',
  value: (leaf) => `[{ value: ${leaf} }, { value: ${leaf} }]`,
  byHand: () => 'out[i] = [a[0].value, a[1].value]',
  call: () => `out[i] = shape(['pair', 'pointer']).leaves(a)`,
})

const at = callRow({
  id: 'list-at',
  title: "`shape(['list', 'pair']).at` on 500 pairs",
  value: (leaf) => `[${leaf}, ${leaf}]`,
  byHand: () => 'out[i] = data[i >> 1][i & 1]',
  call: () => `out[i] = shape(['list', 'pair']).at(data, i)`,
})

const alias = callRow({
  id: 'alias',
  title: '`update` through two `pointerTo`, made at the call',
  value: (leaf, n) => `({ x${n}: ${leaf}, y${n}: ${leaf} })`,
  byHand: ([, step], n) => `const x = a.x${n}, y = a.y${n}
    a.x${n} = ${step('x')}; a.y${n} = ${step('y')}; out[i] = a`,
  imports: ours('pointerTo, shape'),
  call: ([, step], n) =>
    `shape(['pair', 'pointer']).update([pointerTo(a, 'x${n}'), pointerTo(a, 'y${n}')], (x) => ${step('x')}); out[i] = a`,
})

const custom = callRow({
  id: 'custom',
  title: '`map` on a layer made by `defineLayer`, around a pair',
  value: (leaf) => `({ current: [${leaf}, ${leaf}] })`,
  byHand: ([, step]) => `const pair = a.current, x = pair[0], y = pair[1]
    out[i] = { current: [${step('x')}, ${step('y')}] }`,
  imports: `${ours('defineLayer, shape')}
    const ref = defineLayer({ items: (data) => [data.current], map: (data, fn) => ({ current: fn(data.current) }) })`,
  call: ([, step]) => `out[i] = shape([ref, 'pair']).map(a, (x) => ${step('x')})`,
})

export default [pairs, board, each, reduce, every, leaves, at, alias, custom]
