import { expect, it } from 'vitest'
import * as codegen from 'static-dispatch/codegen'
import * as portable from 'static-dispatch/portable'
import { seeded } from '../support/seeded.js'
import { compile, evaluate } from './harness.js'
import { BOX, dataOf, FIXED_LAYERS, LAYERS, record } from './shape-cases.js'

const PROGRAMS = 400
const RUNS = 8

const HEAD = `import { defineLayer, forward, lift, shape } from 'static-dispatch'\nconst box = defineLayer(${BOX})\n`

/** Each form of a callback with these parameters: pasted, called, unknown, and no function. */
const callbacks = (params) => [
  `(${params}) => note(${params}) > 6`,
  `(${params}) => { const last = note(${params}); return last % 4 }`,
  `(${params}) => { if (note(${params}) > 7) return 1 }`,
  `function (${params}) { return note(this, arguments.length, ${params}) }`,
  `note('callback', note)`,
  `note('callback', 'nothing')`,
]

/** A layout, some of whose layers arrive in `given`. */
function layoutOf({ below, pick, times }, layers) {
  const layout = times(pick([1, 1, 2, 2, 2, 3, 0]), () => pick(layers))
  let unknown = 0
  const texts = layout.map((layer, i) =>
    layer === 'box' ? layer : below(3) === 0 && unknown++ < 2 ? `note(given[${i}])` : JSON.stringify(layer),
  )
  return [layout, texts.length === 1 && below(2) ? texts[0] : `[${texts}]`]
}

const argument = ({ below }, name) => (below(2) ? name : `note(${name})`)

function shapeBody(random, layout) {
  const { below, pick } = random
  const [a, b, fn] = [argument(random, 'a'), argument(random, 'b'), pick(callbacks('x'))]
  const [operation, args] = pick([
    ...['map', 'update', 'some', 'every', 'each'].map((name) => [name, [a, fn]]),
    ['zip', [a, b, pick(callbacks('x, y'))]],
    ['reduce', [a, pick(callbacks('total, x')), 'note(1)']],
    ['leaves', [a]],
    ['at', [a, 'index']],
    ['at', [a, below(3)]],
  ])
  return pick([
    `return shape(${layout}).${operation}(${args})`,
    `return shape(${layout}).${operation}(${args})`,
    `const lanes = shape(${layout}); note(); return [lanes.${operation}(${args}), lanes.leaves(a)]`,
    `const { ${operation}: run } = shape(${layout}); return (() => run(${args}))()`,
    `shape(${layout}).each(${a}, ${fn}); return a`,
    `return ((result = shape(${layout}).${operation}(${args})) => result)()`,
  ])
}

function liftBody(random, layout) {
  const { below, pick } = random
  const count = 1 + below(4)
  const fn = pick(callbacks(['w', 'x', 'y', 'z'].slice(0, count)))
  const args = ['a', argument(random, 'b'), 'a', 'b'].slice(0, below(4) ? count : below(4))
  if (below(6) === 0) args.push('undefined')
  return pick([
    `return lift(${layout}, ${fn})(${args})`,
    `const lifted = lift(${layout}, ${fn}); note(lifted.name); return lifted(${args})`,
  ])
}

function forwardBody({ pick }, layout) {
  const use = pick([
    '.add(note(1), note(2))',
    '.add(...[note(3)])',
    '.count',
    `['count']`,
    '.count(note(4))',
    '.maybe()',
  ])
  return pick([
    `return forward(${layout}, note(a))${use}`,
    `const view = forward(${layout}, a); note(); return [view${use}, view.count]`,
    `const add = forward(${layout}, a).add; note(); return add.call({ count: 1 }, 5)`,
  ])
}

const counter = (random, note) => () => ({
  count: random.below(9),
  add(...steps) {
    return note(this, ...steps, (this.count += steps[0]))
  },
  maybe: random.below(8) ? () => 1 : undefined,
})

for (const [name, bodyOf, layers, leafOf] of [
  ['shape', shapeBody, LAYERS],
  ['lift', liftBody, LAYERS],
  ['forward', forwardBody, FIXED_LAYERS, counter],
]) {
  it(`${name} does the same, in the same order, with and without the plugin`, () => {
    const random = seeded(name.length)
    const programs = random.times(name === 'shape' ? PROGRAMS : PROGRAMS >> 1, () => {
      const [layout, text] = layoutOf(random, layers)
      return { layout, body: bodyOf(random, text) }
    })
    const source = `${HEAD}export default [${programs.map(({ body }) => `(given, a, b, index, note) => { ${body} }`).join(',\n')}]`
    const { code, left } = compile(source)
    expect(left).toEqual([])
    const [plain, compiled] = [evaluate(source), evaluate(code)]
    const endings = new Set()
    programs.forEach(({ layout, body }, i) => {
      for (let run = 0; run < RUNS; run++) {
        const outcome = (program) =>
          record(i * RUNS + run, (watch, note, random) => {
            const options = {
              odds: run < RUNS / 2 ? 1000 : 6,
              leaf: leafOf?.(random, note),
              length: run % 2 ? undefined : () => 2,
            }
            const [a, b] = ['a', 'b'].map((path) => watch(dataOf(layout, random, options), path))
            const given = run === RUNS - 1 ? ['triple', 1, null] : layout
            return program(given, a, b, random.pick([0, 1, 2, 3, 7, -1, 0.5, '1']), note)
          })
        const expected = outcome(plain[i])
        expect(outcome(compiled[i]), `${body} with ${layout}`).toEqual(expected)
        endings.add(expected.at(-1).slice(0, 5))
      }
    })
    expect([...endings].sort()).toEqual(['gave ', 'threw'])
  })
}

it('long lists do the same, in the same order, with and without code generation', () => {
  const random = seeded(1)
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const layout = [
      'list',
      ...random.times(random.below(3), () => random.pick(['pointer', 'pair', 'list', 5])),
    ]
    const operation = random.pick(['map', 'update', 'zip', 'some', 'every', 'each', 'reduce'])
    const outcome = ({ shape }) =>
      record(seed, (watch, note, random) => {
        const long = layout.includes(5) || layout.lastIndexOf('list') > 0 ? 26 : 128
        const options = { odds: seed % 2 ? 1e6 : 100, length: (depth) => (depth ? 2 : long) }
        const [a, b] = ['a', 'b'].map((path) => watch(dataOf(layout, random, options), path))
        const fn = (...leaves) => (
          note(...leaves),
          operation === 'every' || (operation !== 'some' && leaves.length)
        )
        return shape(layout)[operation](a, ...(operation === 'zip' ? [b, fn] : [fn, 0]))
        // Whether a list is long takes one more look at its length.
      }).filter((line) => !line.endsWith('.length'))
    expect(outcome(codegen).join('\n'), `${operation} with ${layout}`).toBe(outcome(portable).join('\n'))
  }
})
