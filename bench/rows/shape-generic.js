/** Layouts that arrive as parameters, and functions and objects that take a layout. */
import { ours } from './define.js'
import { callRow, onNode, PLUGIN } from './shape-data.js'

const WITHOUT = ['codegen', 'portable']

/** The four layouts of `scale`: the arguments, a value, and the same work by hand. */
const SCALED = [
  [`'single', 'value'`, 'below(99)', 'out[i] = a * k'],
  [`'pair', 'value'`, '[below(99), below(99)]', 'out[i] = [a[0] * k, a[1] * k]'],
  [`'single', 'pointer'`, '({ value: below(99) })', 'a.value *= k; out[i] = a'],
  [
    `'pair', 'pointer'`,
    '[{ value: below(99) }, { value: below(99) }]',
    'const p = a[0], q = a[1]; p.value *= k; q.value *= k; out[i] = [p, q]',
  ],
]

/** One, so that a run leaves the pointers as they were, in a form that no engine can fold. */
const FACTOR = 'const k = out.length - 499;'

const scale = callRow({
  id: 'generic',
  title: 'One function generic over arity and access, called with all four layouts',
  value: (_, n) => SCALED[n % 4][1],
  byHand: (_, n) => `${FACTOR} ${SCALED[n % 4][2]}`,
  imports: `${ours('shape')}
    function scale(arity, access, data, k) {
      return shape([arity, access]).update(data, (x) => x * k)
    }`,
  call: (_, n) => `${FACTOR} out[i] = scale(${SCALED[n % 4][0]}, a, k)`,
  targets: [...PLUGIN, ...onNode('plugin', 2), ...onNode(WITHOUT, 4)],
})

const label = callRow({
  id: 'label',
  title: "The README's `label`, called with a single and with a pair",
  value: (_, n) => (n % 2 ? '[random(), random()]' : 'random()'),
  byHand: (_, n) => (n % 2 ? 'out[i] = [a[0].toFixed(1), a[1].toFixed(1)]' : 'out[i] = a.toFixed(1)'),
  imports: `${ours('shape')}
    function label(arity, data) {
      return shape(arity).map(data, (x) => x.toFixed(1))
    }`,
  call: (_, n) => `out[i] = label('${n % 2 ? 'pair' : 'single'}', a)`,
})

const lift = callRow({
  id: 'lift',
  title: "`lift('pair', fn)`",
  value: (leaf) => `[${leaf}, ${leaf}]`,
  byHand: ([, , combine]) => `out[i] = [${combine('a[0]', 'b[0]')}, ${combine('a[1]', 'b[1]')}]`,
  imports: ours('lift'),
  declaration: ([, , combine], n) => `const lifted${n} = lift('pair', (x, y) => ${combine('x', 'y')})`,
  call: (_, n) => `out[i] = lifted${n}(a, b)`,
  targets: [...PLUGIN, ...onNode(['plugin', ...WITHOUT], 1.5)],
})

const forward = callRow({
  id: 'forward',
  title: "`forward('pair', objects).method(x)`",
  shared: (n) => `class Gauge${n} {
    level${n} = below(99)
    plus(step) { return this.level${n} + step }
  }`,
  value: (_, n) => `[new Gauge${n}(), new Gauge${n}()]`,
  byHand: () => 'out[i] = [a[0].plus(i), a[1].plus(i)]',
  imports: ours('forward'),
  call: () => `out[i] = forward('pair', a).plus(i)`,
  targets: [...PLUGIN, ...onNode('plugin', 2), ...onNode(WITHOUT, 30)],
})

export default [scale, label, lift, forward]
