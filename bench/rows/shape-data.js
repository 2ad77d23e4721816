/** What the rows of shapes share. */
import { atMost, builds, ours, running } from './define.js'

/**
 * Eight leaf types. Each has a step that can be repeated without changing the result, a way to combine two, and a
 * test that no leaf passes.
 */
export const LEAVES = [
  ['below(1000)', (x) => `${x} | 1`, (a, b) => `${a} + ${b}`, (x) => `${x} < 0`],
  ['random()', (x) => `Math.min(${x}, 0.5)`, (a, b) => `${a} * ${b}`, (x) => `${x} > 1`],
  [
    'String(below(1000))',
    (x) => `(${x}.length > 2 ? ${x} : 'few')`,
    (a, b) => `${a}.length + ${b}.length`,
    (x) => `${x}.length > 9`,
  ],
  ['random() < 0.5', (x) => `${x} === true`, (a, b) => `${a} !== ${b}`, (x) => `${x} === null`],
  [
    '({ x: below(9) })',
    (x) => `(${x}.x < 0 ? null : ${x})`,
    (a, b) => `${a}.x + ${b}.x`,
    (x) => `${x}.x < 0`,
  ],
  [
    '({ re: random(), im: 0 })',
    (x) => `(${x}.re < 0 ? null : ${x})`,
    (a, b) => `${a}.re - ${b}.re`,
    (x) => `${x}.re < 0`,
  ],
  [
    '[below(9)]',
    (x) => `(${x}.length > 0 ? ${x} : null)`,
    (a, b) => `${a}[0] ^ ${b}[0]`,
    (x) => `${x}[0] < 0`,
  ],
  [
    'new Date(below(1000))',
    (x) => `(${x}.getTime() < 0 ? null : ${x})`,
    (a, b) => `${a}.getTime() < ${b}.getTime()`,
    (x) => `${x}.getTime() < 0`,
  ],
]

/** Each site goes through 500 values of its own leaf type. Results are kept, so that none can be skipped. */
const overData = (imports, body, declaration) =>
  running(
    imports,
    (n) => `const out = out${n}, data = data${n}
    for (let i = 0; i < 500; i++) {
      const a = data[i], b = data[499 - i]
      ${body(LEAVES[n], n)}
    }
    return out`,
    declaration && ((n) => declaration(LEAVES[n], n)),
  )

export const PLUGIN = atMost('plugin', 3, 'by hand')

export const onNode = (who, limit) =>
  atMost(who, limit, 'by hand').map((target) => ({ ...target, engines: ['node', 'node24'] }))

/** A row of one small call, in a loop. `byHand` and `call` are statements that read `a` and `b`, and set `out[i]`. */
export const callRow = ({
  id,
  title,
  shared = () => '',
  value,
  byHand,
  imports = ours('shape'),
  declaration,
  call,
  targets = PLUGIN,
}) => ({
  id: `shape-${id}`,
  title,
  unit: 'call',
  units: 500,
  data: (n) => `${shared(n)}
    const data${n} = list(500, () => ${value(LEAVES[n][0], n)}), out${n} = list(500, () => null)`,
  contenders: {
    'by hand': overData('', byHand),
    ...builds(overData(imports, call, declaration)),
  },
  targets,
})
