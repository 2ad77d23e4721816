import { describe, expect, it } from 'vitest'
import { compile, evaluate, expectBoth, IMPORT } from './harness.js'

/** A module whose export is the instance of `factory` for each of `values`. */
const over = (values, factory, before = '', after = '') =>
  `${IMPORT}${before}\nexport const make = template({ x: ${values} }, ${factory})\n${after}\nexport default ${values}.map((x) => make({ x }))`

describe('a test on a choice is folded', () => {
  const cases = {
    'with an `as const` object': [`x === Mode.A`, `const Mode = { A: 'a', B: 'b' } as const`],
    'with a field of a field': [
      `SIZES[x].bytes === 1`,
      `const SIZES = { a: { bytes: 1 }, b: { bytes: 2 } } as const`,
    ],
    'with a frozen object': [`SIZES[x] === 1`, `const SIZES = Object.freeze({ a: 1, b: 2, c: Date })`],
    'with a destructured tuple': [`x === first`, `const [first] = ['a', 'b'] as const`],
    'with an enum made of its own members': [
      `x.length + Bits.Both === 4 && x < 'b'`,
      `enum Bits { A = 1, B, Both = A | B }`,
    ],
    'with a constant that shares its name with a type': [
      `x === Mode[0]`,
      `const Mode = ['a', 'b'] as const; type Mode = 1`,
    ],
    'with a constant declared below': [`x === LATE`, '', `const LATE = 'a'`],
    'with a power': [`2 ** (x.charCodeAt(0) - 94) === 8`],
    'with a method of a string': [`x.startsWith('a')`],
    'with a method of an array': [`['a', 'c'].includes(x)`],
    'with Math': [`Math.max(x.indexOf('a'), -5) === 0`],
  }
  for (const [name, [test, before, after]] of Object.entries(cases)) {
    it(name, () => {
      const { code, sites } = expectBoth(
        over(`['a', 'b']`, `({ x }) => (${test} ? ['yes'] : ['no'])`, before, after),
        [['yes'], ['no']],
      )
      expect(code.match(/'yes'|'no'/g)).toEqual([`'yes'`, `'no'`])
      expect(sites[0].detail).toBe('2 copies; written in: x')
    })
  }
})

it('keeps a test that could come out otherwise, and says why', () => {
  const detailOf = (source, expected) => expectBoth(source, expected).sites[0].detail
  const factory = `({ x }) => (x === box.a ? 1 : 0)`
  expect(detailOf(over('[1]', factory, 'const box = { a: 0 }; box.a++'), [1])).toBe(
    '1 copy; written in: x; on line 3 `x === box.a` remains, as `box` could change: freeze it, or write it `as const`',
  )
  const shallow = 'const all = Object.freeze({ box: { a: 0 } }), { box } = all; box.a++'
  expect(detailOf(over('[1]', factory, shallow), [1])).toContain('`box.a` is not known at build time')
  const early = over('[1]', `({ x }) => (x === LATE ? 1 : 0)`, '', 'make({ x: 1 }); const LATE = 1')
  expect(detailOf(early, 'threw ReferenceError')).toContain('`LATE` may be read before it is set')
  expect(compile(over('[0.1]', '({ x }) => 10 ** x')).code).toContain('10 ** 0.1')
})

it('removes what follows an early return, and keeps what it declares', () => {
  const factory = `({ x }) => {
    const peek = () => { try { return late } catch (error) { return error.name } }
    if (x) return [peek(), typeof v, f()]
    const late = 'gone'; var v = 1
    function f() { return 1 }
    return [peek()]
  }`
  const { code } = expectBoth(over('[true]', factory, 'const late = 0, v = 0'), [
    ['ReferenceError', 'undefined', 1],
  ])
  expect(code).not.toContain('gone')
})

describe('a loop of known passes', () => {
  const unrolled = (body, expected, values = '[3]') => {
    const factory = `({ x }) => { const out = [], later = []; ${body}; return [...out, ...later.map((f) => f())] }`
    return !/for \(/.test(
      expectBoth(over(values, factory, `const KEYS = ['p', 'q'] as const`), [expected]).code,
    )
  }

  it('is unrolled, with its jumps and closures', () => {
    const cases = [
      ['for (let i = 0; i < x; i++) later.push(() => i)', [0, 1, 2]],
      ['for (let i = x, j = 1; i > 0; i--, j *= 2) out.push({ i, j }.j)', [1, 2, 4]],
      ['for (var i = 0; i < x; i += 2) out.push(i)', [0, 2]],
      ['for (const key of KEYS) out.push(key + x)', ['p3', 'q3']],
      [
        'for (let i = 0; i < x; i++) { if (out.length === i - 1) break; if (out.length) continue; out.push(i) }',
        [0],
      ],
      [
        'a: for (let i = 0; i < x; i++) for (let j = 0; j < x; j++) { if (j > i) continue a; if (i > 1) break a; out.push(j) }',
        [0, 0, 1],
      ],
      [
        'for (let i = 0; i < x; i++) { switch (out.length) { case 0: break; default: continue } out.push(i) }',
        [0],
      ],
      ['for (let i = x; i < 0; i++) { var unset = 1 } out.push(unset)', [undefined]],
    ]
    for (const [body, expected] of cases) expect(unrolled(body, expected), body).toBe(true)
  })

  it('stays a loop past 16 passes, or if its counter is not its own', () => {
    const sum = 'out[0] = 0; for (let i = 0; i < x; i++) out[0] += i'
    expect([unrolled(sum, [120], '[16]'), unrolled(sum, [136], '[17]')]).toEqual([true, false])
    expect(unrolled('for (let i = 0; i < x; i++) out.push(i++)', [0, 2])).toBe(false)
    expect(unrolled('for (var i = 0; i < x; i++) later.push(() => i)', [3, 3, 3])).toBe(false)
    expect(unrolled('for (var i = 0; i < x; i++); out.push(i)', [3])).toBe(false)
  })

  it('is bounded however deeply loops nest', () => {
    const loops = [...'abcdef'].map((i) => `for (let ${i} = 0; ${i} < x; ${i}++)`).join(' ')
    const { code, sites } = compile(over('[16]', `({ x }) => { let n = 0; ${loops} n += a * f; return n }`))
    expect(code.length).toBeLessThan(30_000)
    expect(sites[0].detail).toContain('the loop remains, as it would be too long unrolled')
  })
})

describe('TypeScript reads the output as it read the source', () => {
  it('where two comparisons could become a generic call', () => {
    const factory = `({ x }) => { const i = 0, len = 2; return [i < len, i > x, [i < x.toFixed().length, i >> (len)], i < len > x] }`
    expectBoth(over('[-1, 0]', factory), [
      [true, true, [true, 0], true],
      [true, false, [true, 0], true],
    ])
  })

  it('where the blocks of a namespace share a name', () => {
    const source = `${IMPORT}const M = 'outer'
      namespace A.B { export const M = 'inner' }
      namespace A { export namespace B { export const f = dispatch().on([M], () => 1).otherwise(() => 0) } }
      namespace C { export const f = dispatch().on([M], () => 1).otherwise(() => 0) }
      export default [A.B.f('inner'), A.B.f('outer'), C.f('outer')]`
    expect(expectBoth(source, [1, 0, 1]).sites.map(({ compiled }) => compiled)).toEqual([false, true])
  })
})

it('writes no constant where a bundler would load it', () => {
  const factory = '({ x }) => () => [import(x), require(`./${x}`), new URL(x, import.meta.url)]'
  expect(compile(over(`['absent']`, factory)).code).toContain(
    '[import(x), require(`./${x}`), new URL(x, import.meta.url)]',
  )
})

it('gives all copies of a tagged template the same strings', () => {
  const before =
    'const seen = new Set(), box = { tag(strings, n) { return [seen.add(strings).size, strings.raw[0], n, this === box] } }'
  const { left } = expectBoth(over('[1, 2]', '({ x }) => box.tag`\\n\\`${x}`', before), [
    [1, '\\n\\`', 1, true],
    [1, '\\n\\`', 2, true],
  ])
  expect(left).toEqual([])
})

it('labels each copy with its choice', () => {
  expect(compile(over(`['a', '*/', Date]`, '({ x }) => x')).code.match(/\/\* x.*?\*\//g)).toEqual([
    '/* x: "a" */',
    '/* x: "?" */',
    '/* x: ? */',
  ])
})

it('copies a factory for each member of an enum, and of a frozen list', () => {
  const source = `${IMPORT}enum Level { Low, High = 4, Named = 'n' }
    const SIZES = Object.freeze([1, 2])
    export const make = template({ level: Level, size: SIZES }, ({ level, size }) => () => level + size)
    export default [make({ level: Level.High, size: 2 })(), String(make({ level: 'n', size: 1 }))]`
  const { code, sites } = compile(source)
  expect(sites[0].detail).toBe('6 copies; written in: level, size')
  expect(evaluate(code)).toEqual([6, '() => "n1"'])
})

describe('choosing an instance', () => {
  const source = (body, axes = '{ up: [false, true] }') => `${IMPORT}let made = 0, reads = 0
    export const t = template(${axes}, (choice) => (made++, (n) => [Object.values(choice).map((v) => v?.name ?? v), n].join()))
    const read = (value) => (reads++, value)
    const attempt = (run) => { try { return run() } catch (error) { return error.message } }
    ${body}`

  it('branches, and gives the same instances and errors', () => {
    for (const use of [
      'return t({ up: read(up) })(reads)',
      'const f = t({ up: read(up) }); return f(reads)',
    ]) {
      const body = `function run(up) { ${use} }\nexport default [[true, false, true, 1].map((up) => attempt(() => run(up))), made]`
      const { sites } = expectBoth(source(body), [
        ['true,1', 'false,2', 'true,3', 'The axis "up" allows [false, true]; got 1'],
        2,
      ])
      expect(sites[1]).toMatchObject({ name: 'instance', detail: 'a branch for each of 2 instances' })
    }
  })

  it('learns the values that are not literals', () => {
    const body = `const run = (Kind) => t({ Kind, n: 1 })(0)\nexport default [undefined, Set, Date, Map, 0, Set, Map].map((Kind) => attempt(() => run(Kind)).slice(0, 8))`
    expectBoth(source(body, '{ Kind: [Map, 0, Set], n: [1, 2] }'), [
      'The axis',
      'Set,1,0',
      'The axis',
      'Map,1,0',
      '0,1,0',
      'Set,1,0',
      'Map,1,0',
    ])
  })

  it('says why a lookup stays', () => {
    expect(compile(source('export default (choice) => t(choice)')).left[0].detail).toContain(
      'not a plain object literal',
    )
  })
})
