import { describe, expect, it } from 'vitest'
import { compile, expectBoth, IMPORT } from './harness.js'

/** A module that exports the instance of `factory` for each value of the one axis `x`. */
const over = (values, factory, before = '') =>
  `${IMPORT}${before}\nconst make = template({ x: ${values} }, ${factory})\nexport default ${values}.map((x) => make({ x }))`

function expectCopied(values, factory, expected, before) {
  const output = expectBoth(over(values, factory, before), expected)
  expect(output.left).toEqual([])
  return output.code
}

describe('literals', () => {
  it('are written into shorthand properties', () => {
    expect(expectCopied('[true]', '({ x }) => { return { x } }', [{ x: true }])).toContain('{ x: true }')
  })

  it('may be any primitive', () => {
    const values = [0, false, '', null, undefined, NaN, -Infinity, -1n, 1e21, '\u2028"']
    const source = `[0, false, '', null, undefined, NaN, -Infinity, -1n, 1e21, '\\u2028"']`
    const factory = '({ x }) => { const undefined = 1, NaN = 2, Infinity = 3; return [x] }'
    expect(
      expectCopied(
        source,
        factory,
        values.map((value) => [value]),
      ),
    ).not.toContain('return [x]')
    expectCopied('[-0]', '(c) => 1 / c.x', [-Infinity])
  })

  it('keep the precedence of what they replace', () => {
    const factory =
      '(c) => { let n = 2; return [c.x ** n, c.x.toFixed(), n-c.x, c?.x.toFixed(1), typeof(c).x] }'
    expectCopied('[-1, 1]', factory, [
      [1, '-1', 3, '-1.0', 'number'],
      [1, '1', 1, '1.0', 'number'],
    ])
    expectCopied('[1]', '({ x }) => { return(x)===1&&x.toFixed() }', ['1'])
  })

  it('do not join a line that has no semicolon', () => {
    const factory = `({ x }) => {
      const log = []
      let f = log.push.bind(log)
      x.toFixed()
      x < 0 ? log.push('neg') : log.push('pos')
      f = x < 0 ? f : () => {}
      ;[1].forEach((n) => f(n))
      f = x < 0 ? f : () => {}
      (log).push(0)
      return log
    }`
    expectCopied('[-1, 1]', factory, [
      ['neg', 1, 0],
      ['pos', 0],
    ])
  })

  it('flow through constants, destructuring and defaults', () => {
    const factory = `(c) => {
      const { x } = c
      const step = x === 'wide' ? 2 : 1
      return walk([10])
      function walk(list) { return list[0] + step }
    }`
    expect(expectCopied(`['wide', 'narrow']`, factory, [12, 11])).toContain('list[0] + 2')
    expectCopied('[undefined, 1]', '({ x: renamed = 5 }) => renamed', [5, 1])
  })

  it('are not written where the name means something else, or may have changed', () => {
    expectCopied('[1]', '({ x }) => [((x) => x)(2), x]', [[2, 1]])
    expectCopied('[1]', '({ x }) => { x += 1; return x }', [2])
    expectCopied('[1]', '({ x }) => { var x = 3; return x }', [3])
    expectCopied('[1]', '(c) => { c.x++; return c.x }', [2])
    expectCopied('[1]', '(c) => { [c.x] = [4]; return c.x }', [4])
    expectCopied('[1]', '(c) => { delete c?.x; return c.x }', [undefined])
    expectCopied('[1]', '(c) => { Object.assign(c, { x: 5 }); return c.x }', [5])
    expectCopied('[1]', 'function (c) { arguments[0].x = 6; return c.x }', [6])
    expect(compile(over('[1]', '(c) => use(c)')).sites[0].detail).toContain(
      'not written in: x, as the choice is',
    )
  })

  it('are not written where reading them would be too early', () => {
    expectBoth(
      over('[1]', '({ x }) => { const early = get(); const y = x; function get() { return y } }'),
      'threw ReferenceError',
    )
    expectBoth(over('[1]', '({ early = x, x }) => early'), 'threw ReferenceError')
    expectBoth(
      over('[1]', '({ x }) => { switch (Date.length) { case 0: const y = x; default: return y } }'),
      'threw ReferenceError',
    )
  })
})

describe('dead branches', () => {
  it('are removed', () => {
    const factory = `({ x }) => {
      const out = []
      if (x === 'a') out.push('kept1'); else out.push('gone1')
      out.push(x !== 'a' ? gone2() : 'kept2', x === 'b' && gone3(), select(x, { a: out.length, b: () => gone4() }))
      switch (x) { case 'b': gone5(); case 'a': out.push('kept3'); case 'c': out.push('kept4'); break; default: gone6() }
      return out
    }`
    const code = expectCopied(`['a']`, factory, [['kept1', 'kept2', false, 1, 'kept3', 'kept4']])
    expect(code).not.toMatch(/gone|select\(/)
  })

  it('still declare their vars', () => {
    expectCopied(
      '[false, true]',
      '({ x }) => { if (x) { var t = 1 } return t }',
      [undefined, 1],
      'const t = 9',
    )
    expectCopied(
      '[0, 1]',
      '({ x }) => { switch (x) { case 1: for (var [t] of [[1]]); } return t }',
      [undefined, 1],
      'const t = 9',
    )
    expectBoth(
      over('[0]', '({ x }) => { switch (x) { case 1: let t = 1; default: return t } }', 'const t = 9'),
      'threw ReferenceError',
    )
  })

  it('leave the kept branch without a receiver or a new name', () => {
    const factory = `({ x }) => {
      const o = { f() { return this === o } }
      const anonymous = x ? () => {} : null
      return [(x ? o.f : null)(), (x && o.f)(), select(x, { true: o.f })(), anonymous.name, select(x, { true: () => {} }).name]
    }`
    expectCopied('[true]', factory, [[false, false, false, '', 'true']])
  })

  it('keep the effects of the cases of select, and its error', () => {
    const factory = `({ x }) => { const log = []; select(x, { a: log.push('a'), b: log.push('b') }); return log }`
    expectCopied(`['a', 'b']`, factory, [
      ['a', 'b'],
      ['a', 'b'],
    ])
    expectBoth(over(`['toString']`, '({ x }) => select(x, { a: 1 })'), 'threw NoMatchError')
    expectBoth(over(`['a']`, '({ x }) => select(x, { a: 1, b: missing })'), 'threw ReferenceError')
  })
})

describe('copies', () => {
  it('stay in place, so closures and `this` still work', () => {
    const source = `${IMPORT}
      class Scale { k = 3; by(offset) { return template({ x: [1, 2] }, ({ x }) => x * this.k + offset + arguments.length) } }
      export default new Scale().by(10)({ x: 2 })`
    expect(expectBoth(source, 17).sites[0].detail).toBe('2 copies; written in: x')
  })

  it('are made for values that are not literals, and for a factory declared beside the call', () => {
    const before = 'function build({ x }) { return [x.name, build.length] }'
    expectCopied(
      '[Int8Array, Float64Array, Int8Array]',
      'build',
      [
        ['Int8Array', 1],
        ['Float64Array', 1],
        ['Int8Array', 1],
      ],
      before,
    )
  })

  it('follow the order of the axes at run time', () => {
    const source = `${IMPORT}export const make = template({ b: ['p', 'q'], 1: [1, 2, 3] }, (c) => c.b + c[1])
      export default [make({ b: 'q', 1: 1 }), make({ b: 'p', 1: 3 })]`
    expectBoth(source, ['q1', 'p3'])
  })

  it('give way to the original if axes in a variable have changed', () => {
    const source = (change) => `${IMPORT}const axes = { x: [1, 2] }; ${change}
      export default [1, 2].map((i) => template(axes, ({ x, y = 0 }) => x * 10 + y)({ x: axes.x.at(-i), y: 1 }))`
    expectBoth(source(''), [20, 10])
    expectBoth(source('axes.x.reverse()'), [10, 20])
    expectBoth(source('axes.x.push(3)'), [30, 20])
    expectBoth(source('axes.y = [1]'), [21, 11])
  })

  it('are kept only for the choices in use, if those are all literal', () => {
    const source = `${IMPORT}const make = template({ x: ['a', 'b', 'c'], y: [0, 1] }, ({ x }) => ({ name: select(x, { a: 'first', b: 'second', c: 'third' }) }))
      type Make = typeof make
      const again = () => make({ y: -0, x: 'a', extra: 1 })
      export default [make({ x: 'a', y: 0 }) === again(), make({ x: 'c', y: 1 }).name]`
    const { code, sites } = expectBoth(source, [true, 'third'], { maxInstances: 2 })
    expect(code).not.toContain('second')
    expect(sites[0].detail).toBe('2 copies; written in: x; only the choices in use are kept')
    expectBoth(source.replace(`x: 'c', y: 1`, `x: 'd', y: 1`), 'threw RangeError')
  })

  it('are bounded by maxInstances, with nested templates counted together', () => {
    const source = over('[1, 2]', '({ x }) => template({ y: [10, 20, 30] }, ({ y }) => x + y)({ y: 20 })')
    const compiledWith = (maxInstances) =>
      expectBoth(source, [21, 22], { maxInstances })
        .sites.filter(({ name }) => name === 'template')
        .map((site) => site.compiled)
    expect([6, 5, 1].map(compiledWith)).toEqual([
      [true, true],
      [true, false],
      [false, false],
    ])
    const flags = (count) =>
      `${IMPORT}export default template({ ${Array.from({ length: count }, (_, i) => `f${i}: [0, 1]`)} }, () => 1)`
    expect([8, 9, 64].map((count) => compile(flags(count)).left.length)).toEqual([0, 1, 1])
  })
})

it('says why a template is left to the run time', () => {
  const cases = [
    [over('[...[1]]', '({ x }) => x'), 'not a plain array literal'],
    [over('[1]', '[({ x }) => x][0]'), 'not a function written in this file'],
    [over('[1]', 'function again({ x }) { return x ? again({ x: 0 }) + 1 : 0 }'), 'refers to itself'],
    [over('[1]', `({ x }) => { eval('x = 1'); return x }`), 'uses eval'],
    [
      `${IMPORT}const k = 1, build = () => k; export default ((k) => [template({}, build)({})])(2)`,
      'another scope',
    ],
  ]
  for (const [source, reason] of cases) expect(expectBoth(source, [1]).left[0].detail).toContain(reason)
})
