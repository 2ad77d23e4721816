/** What one three-way choice costs in a hot loop, by each way of making it. */
import { builds, each, ours, running } from './define.js'

const ITEMS = 4096
const STEPS = ['x + 3', 'x * 5', 'x ^ 9']
const byFlag = (mode) => `(${mode} === 0 ? ${STEPS[0]} : ${mode} === 1 ? ${STEPS[1]} : ${STEPS[2]})`

/** The mode holds for `span` items at a time. `choose` runs once per span, and `step` once per item. */
function branchRow(id, title, span) {
  const spans = (imports, inner, declaration) =>
    running(
      imports,
      (n) => `let sum = 0
      const items = items${n}
      for (let start = 0; start < ${ITEMS}; start += ${span}) {
        const mode = modes${n}[start]
        ${inner(n)}
      }
      return sum`,
      declaration,
    )
  const loop = (step, end = `start + ${span}`) =>
    `for (let i = start; i < ${end}; i++) { const x = items[i]; sum = (sum + ${step}) | 0 }`
  const hoisted = spans(
    ours('template'),
    (n) => `sum = (sum + run${n}({ mode })(items, start, start + ${span})) | 0`,
    (n) =>
      `const run${n} = template({ mode: [0, 1, 2] }, ({ mode }) => (items, start, end) => { let sum = 0; ${loop(byFlag('mode'), 'end')}; return sum })`,
  )
  const table = spans(
    ours('dispatch'),
    (n) => loop(`table${n}(mode, x)`),
    (n) =>
      `const table${n} = dispatch()${each(3, (i) => `.on([${i}], (mode, x) => ${STEPS[i]})`)}.exhaustive()`,
  )
  return {
    id,
    title,
    unit: 'item',
    units: ITEMS,
    data: (n) =>
      `const items${n} = list(${ITEMS}, () => below(1000)), modes${n} = list(${ITEMS}, () => below(3))`,
    contenders: {
      'a flag': spans('', () => loop(byFlag('mode'))),
      'a function pointer': spans(
        '',
        (n) => `const step = steps${n}[mode]\n${loop('step(x)')}`,
        (n) => `const steps${n} = [${STEPS.map((step) => `(x) => ${step}`)}]`,
      ),
      'a virtual method': spans(
        '',
        (n) => `const object = objects${n}[mode]\n${loop('object.step(x)')}`,
        (n) => `const objects${n} = [${STEPS.map((step) => `new (class { step(x) { return ${step} } })()`)}]`,
      ),
      'a table, codegen': builds(table).codegen,
      'a table, portable': builds(table).portable,
      'a template, plugin': builds(hoisted).plugin,
      'a template, no plugin': builds(hoisted).portable,
    },
    targets: [],
  }
}

export default [
  branchRow('branch-steady', 'Branch cost, steady state: the choice changes every 512 items', 512),
  branchRow('branch-changing', 'Branch cost, changing state: a random choice for each item', 1),
]
