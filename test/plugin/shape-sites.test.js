import { transformSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import * as library from 'static-dispatch/portable'
import { compile, evaluate, expectBoth, expectProject } from './harness.js'

const IMPORT = `import { defineLayer, forward, lift, pointer, pointerTo, shape } from 'static-dispatch'\n`

/** Checks both builds, and that every call is compiled. */
const expectCompiled = (source, expected) => expect(expectBoth(IMPORT + source, expected).left).toEqual([])

/** Runs compiled code on a library whose `shape`, `lift` and `forward` throw. */
function withoutLibrary(source) {
  const { code } = compile(IMPORT + source)
  const refusing = code.replaceAll(/import \{(.*?)\} from ["']static-dispatch["'];?/g, (_, names) =>
    names
      .split(',')
      .map((name) => `const ${name.trim().split(' ').at(-1)} = () => { throw new URIError() };`)
      .join(''),
  )
  return evaluate(refusing)
}

it("runs the manual's generic functions, and a view, with no help from the library", () => {
  const source = `const label = (arity, data) => shape(arity).map(data, (x) => x.toFixed(1))
    const scale = (arity, access, data, k) => shape([arity, access]).update(data, (x) => x * k)
    const shout = (arity, data) => [forward(arity, data).toUpperCase(), forward(arity, data).length]
    const BOARD = ['list', 'list']
    export default [
      label('single', 1), label('pair', [1, 2]),
      scale('single', 'value', 3, 2), scale('pair', 'value', [1, 2], 2),
      scale('single', 'pointer', { value: 3 }, 2), scale('pair', 'pointer', [{ value: 1 }, { value: 2 }], 2),
      shout('single', 'a'), shout('pair', ['a', 'bc']),
      lift('pair', (a, b) => a + b)([1, 2], [10, 20]), shape(BOARD).at([[1], [2, 3]], 2), pointerTo([7], 0).value,
    ]`
  expect(withoutLibrary(source)).toEqual([
    ...['1.0', ['1.0', '2.0'], 6, [2, 4], { value: 6 }, [{ value: 2 }, { value: 4 }]],
    ...[
      ['A', 1],
      [
        ['A', 'BC'],
        [1, 2],
      ],
      [11, 22],
      3,
      7,
    ],
  ])
  expect(withoutLibrary(`export default ((layer) => shape(layer).leaves([1]))('list')`)).toBe(
    'threw URIError',
  )
})

it('writes only the chosen layout in the copy of a template', () => {
  const source = `import { shape, template } from 'static-dispatch'
    const show = template({ arity: ['single', 'pair'] }, ({ arity }) => {
      const lanes = shape(arity)
      return (data) => lanes.map(data, (x) => \`\${x}\`)
    })
    export default [show({ arity: 'single' })(1), show({ arity: 'pair' })([1, 2])]`
  const { code, left } = expectBoth(source, ['1', ['1', '2']])
  expect(left).toEqual([])
  expect(code).not.toContain('lanes.map')
})

describe('the report', () => {
  const details = (source) =>
    compile(IMPORT + source).sites.map(({ name, compiled, detail }) => [name, compiled, detail])

  it('says which layouts have code', () => {
    const source = `import { tree } from './tree'
      export default (a, p, x) => [shape(['list', 2]).leaves(x), lift([a, p], String), shape([tree, 3]).leaves(x)]`
    expect(details(source)).toEqual([
      ['shape', true, 'code for ["list", 2]'],
      [
        'lift',
        true,
        'code for ["pair" | "single", "pointer" | "value"], and shared code for any other layout',
      ],
      ['shape', true, 'code for [a custom layer, 3], and shared code for any other layout'],
    ])
  })

  it('gives the reason for each call that it leaves', () => {
    for (const [source, reason] of [
      [`shape('triple').leaves(x)`, 'it will be refused: A layer must be'],
      [`forward('list', x).size`, 'it will be refused: A forwarded layer must be'],
      [`shape([...x, 'pair']).leaves(x)`, 'its layout has a spread'],
      [`lift(...x)`, 'its arguments have a spread'],
      [`shape().leaves(x)`, 'wrong number of arguments'],
      [`shape([x, x, x]).leaves(x)`, 'more than two of its layers'],
      [`const layout = ['pair']; layout.push(2); shape(layout).leaves(x)`, 'not sure to be constant'],
      [`shape('pair').map(...x)`, 'called with a spread'],
      [`export const lanes = shape('pair'); lanes.leaves(x)`, 'the shape is exported'],
      [`const lanes = shape('pair'); x(lanes)`, 'something other than a plain call'],
      [`let lanes = shape('pair'); lanes.leaves(x)`, 'other than in a const'],
      [`const { map, ...rest } = shape('pair'); rest.leaves(x)`, 'something other than a plain call'],
      [`const { map } = shape(x), all = shape(x).leaves; all(x)`, 'not in a const of its own'],
      [`x(forward('pair', x))`, 'passed on'],
      [`const view = forward('pair', x); view.size = 1`, 'reading or calling a named member'],
      [`shape('pair').leaves(await x)`, 'it awaits'],
    ]) {
      const left = details(source).filter(([, compiled]) => !compiled)
      expect(
        left.map(([, , detail]) => detail),
        source,
      ).toEqual([expect.stringContaining(reason)])
    }
  })
})

describe('code that is easy to get wrong', () => {
  it('keeps each call of a recursive or nested walk apart', () => {
    expectCompiled(
      `const depth = (tree) => typeof tree === 'number' ? tree + 1 : shape('pair').map(tree, (x) => depth(x))
      const table = shape('pair').map([1, 2], (x) => shape(['list']).map([10, 20], (y) => x + y))
      export default [depth([[1, 2], [3, [4, 5]]]), table, shape(2).map([1, 2], (x) => () => x).map((get) => get())]`,
      [
        [
          [2, 3],
          [4, [5, 6]],
        ],
        [
          [11, 21],
          [12, 22],
        ],
        [1, 2],
      ],
    )
  })

  it('works in generators, fields and defaults, and where names are shadowed', () => {
    expectCompiled(
      `function* sums(Array, undefined) { return shape('list').zip(yield, yield, (a, b) => a + b) }
      class Box { size = 2; all = shape('pair').map([1, 2], (x) => x * this.size) }
      const first = (x = forward('pair', ['a', 'b']).toUpperCase()) => x
      const run = sums(null, 1)
      run.next(), run.next([1])
      export default [run.next([2]).value, new Box().all, first(), shape('single').map(() => {}, (f) => f.name)]`,
      [[3], [2, 4], ['A', 'B'], ''],
    )
  })

  it('keeps the layout and data that a constant was made with', () => {
    expectCompiled(
      `let arity = 'pair', data = ['a', 'b']
      const lanes = shape(arity), view = forward(arity, data), { leaves } = lanes
      arity = 'single', data = 'c'
      export default [lanes.leaves([1, 2]), leaves([3, 4]), view.toUpperCase()]`,
      [
        [1, 2],
        [3, 4],
        ['A', 'B'],
      ],
    )
    expectCompiled(`export default lanes.leaves([1, 2]); const lanes = shape('pair')`, 'threw ReferenceError')
  })

  it('calls a method with the receiver that the source gives it', () => {
    const source = `${IMPORT}const leaf = { owner() { return this === leaf } }, one = forward('single', leaf)
      export default [one.owner(), (0, one.owner)(), one.owner?.(), one.owner\`\`, (0, forward('pair', [leaf, leaf]).owner)()]`
    expectBoth(source, [true, false, true, true, [true, true]])
  })

  it('gives a lazy custom layer the callback of its own call', () => {
    expectCompiled(
      `const later = defineLayer({ items: (get) => [get()], map: (get, fn) => () => fn(get()) })
      const run = (made = []) => { for (const fn of [String, Boolean]) made.push(shape(later).map(() => 1, fn)); return made }
      export default run().map((get) => get())`,
      ['1', true],
    )
  })

  it('turns each into a loop, in which return skips one leaf', () => {
    const source = `${IMPORT}function run(rows, on) {
        const seen = [], getters = []
        if (on) shape(['list', 'pair']).each(rows, ({ n }: { n: number }) => {
          if (n === 2) return
          else if (n === 3) return seen.push('three');
          getters.push(() => n)
          for (const step of [1, 2]) { if (step > n) return; seen.push(n) }
        })
        else seen.push('off')
        return [seen, getters.map((get) => get())]
      }
      export default [true, false].map((on) => run([[{ n: 1 }, { n: 2 }], [{ n: 3 }, { n: 4 }]], on))`
    const { code } = expectBoth(source, [
      [
        [1, 'three', 4, 4],
        [1, 4],
      ],
      [['off'], []],
    ])
    expect(code).not.toContain('}) => {')
    expectCompiled(`var n = 0; shape('list').each([1], (x) => { var n = x }); export default n`, 0)
  })

  it('gives aliases that behave as the shared ones do', () => {
    const fails = (call) => `(() => { try { ${call} } catch (error) { return error.message } })()`
    const source = `${IMPORT}const owner = { x: 1 }, at = (key) => pointerTo(owner, key)
      pointerTo(owner, 'x').value++, at(Symbol.iterator).value = 5
      export default [at('x').value, owner[Symbol.iterator], pointerTo(at, 'name').value, Object.keys(at('x')),
        ${[`pointerTo(null, 'x')`, 'at({})', 'pointerTo(owner)', `pointerTo(Object.freeze({ x: 1 }), 'x').value = 2`].map(fails)}]`
    const expected = evaluate(source)
    expect(expected.slice(0, 5)).toEqual([2, 5, 'at', [], 'The owner must be an object; got null'])
    expectBoth(source, expected)
  })

  it('updates fields with no alias, in the same order and with the same errors', () => {
    const update = (layout, data, fn = '(n) => see(n * 2)') =>
      `(() => { try { shape(${layout}).update(${data}, ${fn}) } catch (error) { see(error.name, error.message) } })()`
    const pair = (first, second, fn) =>
      update(`['pair', 'pointer']`, `[pointerTo(${first}), pointerTo(${second})]`, fn)
    const source = `${IMPORT}const seen = [], see = (...values) => (seen.push(...values), values[0])
      let owner = { x: 1, y: 2, [Symbol.iterator]: 3 }
      const first = owner, watched = { get x() { return see(7) }, set x(value) { see('set', value) } }
      ;[${[
        pair(`owner, see('x')`, `(owner = { y: 10 }), 'y'`),
        pair(`first, 'x'`, `first, 'x'`),
        pair(`watched, 'x'`, `first, Symbol.iterator`, `(see('fn'), function (n) { return -n })`),
        pair(`first, 'y'`, `null, 'x'`),
        pair(`first, 'y'`, `first, {}`),
        pair(`first, 'y'`, `first, 'x'`, '5'),
        update(`'pointer'`, `pointerTo(see, 'count')`, '(n = 0) => n + 1'),
      ]}]
      try { shape('pointer').update(pointerTo(Object.freeze({ x: 1 }), 'x'), (n) => n) } catch ({ name }) { see(name) }
      export default [first.x, first.y, first[Symbol.iterator], owner.y, see.count, seen]`
    const expected = evaluate(source)
    expect(expected.slice(0, 5)).toEqual([8, 2, -3, 20, 1])
    const { code, left } = expectBoth(source, expected)
    expect(left).toEqual([])
    expect(code).not.toContain('class Alias')
  })

  it('keeps the aliases that an update returns, or that do not fit its layout', () => {
    const source = `const point = { x: 1, y: 2, z: 3 }
      const [x] = shape(['pair', 'pointer']).update([pointerTo(point, 'x'), pointerTo(point, 'y')], (n) => -n)
      x.value = 5
      shape(['pair', 'pointer']).update([pointerTo(point, 'x'), pointerTo(point, 'y'), pointerTo(point, 'z')], (n) => n * 2)
      export default point`
    expectCompiled(source, { x: 10, y: -4, z: 3 })
  })
})

it('lets unused module-level values leave the bundle', () => {
  const { code } = compile(`${IMPORT}import { heavy, layer } from './heavy'
    const a = lift('pair', (x) => heavy(x)), b = lift(['list', 3], heavy), c = shape([layer, 'list'])
    const d = pointerTo(heavy, 'name'), e = shape('pair')
    function unused(x) { return [a(x), b(x), c.leaves(x), d.value, e.map(x, heavy)] }`)
  const shaken = transformSync(code, { treeShaking: true, format: 'esm' }).code
  expect(shaken.replaceAll(/^import .*\n/gm, '')).toBe('')
})

it('refuses a frozen pointer in sloppy code too', () => {
  const source = `const { shape } = require('static-dispatch')
    const freeze = () => shape('pointer').update(Object.freeze({ value: 1 }), (n) => n + 1)
    freeze()`
  const { code, sites } = compile(source, { file: '/app/main.cjs' })
  expect(sites.map(({ compiled }) => compiled)).toEqual([true])
  expect(() => new Function('require', code)(() => library)).toThrow(TypeError)
})

describe('across files', () => {
  const files = {
    'layouts.ts': `${IMPORT}import { template } from 'static-dispatch'
      export const BOARD = ['list', 'list'] as const, ARITY = 'pair'
      export const ref = defineLayer({ items: (x) => [x.current], map: (x, fn) => ({ current: fn(x.current) }) })
      const arity = String('pair'), lanes = shape(arity), view = forward('pair', ['a', 'b'])
      export const total = template((layout, data) => shape(layout).reduce(data, (sum, x) => sum + x, 0))
      export const both = template(() => [lanes.leaves([1, 2]), view.toUpperCase()])`,
    'main.ts': `${IMPORT}import { ARITY, BOARD, both, ref, total } from './layouts'
      const board = shape(BOARD)
      const lengths = (data) => { const view = forward(ARITY, data); return view.length }
      export default [board.leaves([[1], [2]]), lengths(['a', 'bc']), shape([ref, ARITY]).leaves({ current: [1, 2] }),
        total(['list', 'pair'] as const, [[1, 2], [3, 4]]), both()]`,
  }
  const rest = [
    10,
    [
      [1, 2],
      ['A', 'B'],
    ],
  ]

  it('takes layouts from imports and from the arguments of a template', async () => {
    const { left, compiled } = await expectProject(files, [[1, 2], [1, 2], [1, 2], ...rest])
    expect(left).toEqual([])
    expect(compiled['main.ts']).not.toContain('.reduce(')
  })

  it('goes by what an import turns out to be', async () => {
    const mocked = files['layouts.ts'].replace(
      `['list', 'list'] as const, ARITY = 'pair'`,
      `['list'], ARITY = 'single'`,
    )
    await expectProject(files, [[[1], [2]], 2, [[1, 2]], ...rest], {}, { 'layouts.ts': mocked })
  })
})
