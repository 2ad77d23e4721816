import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { compile, expectBoth, IMPORT } from './harness.js'

const library = createRequire(import.meta.url)('static-dispatch/portable')

const COMPILERS = {
  esbuild: (code, options) =>
    transformSync(code, { loader: 'ts', format: 'cjs', tsconfigRaw: { compilerOptions: options } }).code,
  typescript: (code, options) =>
    ts.transpileModule(code, { compilerOptions: { ...options, module: 'commonjs', target: 'es2022' } })
      .outputText,
}

function run(script) {
  const module = { exports: {} }
  new Function('require', 'module', 'exports', `"use strict";${script}`)(
    () => library,
    module,
    module.exports,
  )
  return module.exports.default
}

const moduleOf = (definition, use) => `${IMPORT}const log = []
  const make = template({ n: [1, 2] }, ({ n }) => ${definition})
  const Made = make({ n: Number('2') })
  const attempt = (run) => { try { return run() } catch (error) { return error.name } }
  export default [attempt(() => { ${use} }), log]`

/** Checks the class under each compiler, with fields defined and assigned. Gives the first result and the report. */
function compare(definition, use = 'return Object.entries(new Made(5))') {
  const source = moduleOf(definition, use)
  const { code, sites } = compile(source)
  const results = Object.values(COMPILERS).flatMap((toScript) =>
    [true, false].map((useDefineForClassFields) => {
      const [plain, compiled] = [source, code].map((each) => run(toScript(each, { useDefineForClassFields })))
      expect(compiled, code).toEqual(plain)
      return plain
    }),
  )
  return { results, result: results[0][0], code, detail: sites[0].detail }
}

const PARAMETERS = 'class { constructor(readonly a: number, private b = (a * n)) {} }'
const FIELDS = 'class { a: number; b?: number\n constructor(a: number) { this.a = a; this.b = a * n } }'
const ENTRIES = [
  ['a', 5],
  ['b', 10],
]

describe('a class in a copy sets each field once', () => {
  it.each([PARAMETERS, FIELDS])('%s', (definition) => {
    const { result, code, detail } = compare(definition)
    expect([result, detail]).toEqual([ENTRIES, '2 copies; written in: n; fields set once in 1 class'])
    expect(code).not.toMatch(/readonly a|private b|a: number;|b\?/)
  })

  it('before the rest of the constructor, and beside members that are no public fields', () => {
    const definition = `class {
      static count = 1
      declare c: number
      #hidden = n
      constructor(a: number)
      constructor(public a: number) { if (n === 2) { log.push(this.a, this.#hidden); return } this.c = 0 }
    }`
    const { results, detail } = compare(definition)
    expect(results[0]).toEqual([[['a', 5]], [5, 2]])
    expect(detail).toContain('fields set once')
  })

  it('without joining the members around a field', () => {
    const definition = 'class { static s = 1\n a;\n *each() {}\n constructor(a) { this.a = a } }'
    expect(compare(definition).result).toEqual([['a', 5]])
  })

  it('in a template inside a template, and in a function template', () => {
    const nested = compare(`template({ m: [1, 2] }, () => ${PARAMETERS})({ m: n })`)
    expect(nested.result).toEqual(ENTRIES)
    expect(nested.code.match(/this\.a = a/g)).toHaveLength(4)
    const source = `${IMPORT}const f = template((n) => new (${PARAMETERS})(5))\nexport default Object.entries(f(2))`
    expect(expectBoth(source, ENTRIES).sites[1].detail).toContain('fields set once')
  })

  it('in JavaScript', () => {
    const source = moduleOf(FIELDS.replace(/\??: number/g, ''), 'return Object.entries(new Made(5))')
    const { sites } = expectBoth(source, [ENTRIES, []], { file: '/app/main.js' })
    expect(sites[0].detail).toContain('fields set once')
  })
})

describe.each([PARAMETERS, FIELDS])('an inherited name keeps its meaning in %s', (definition) => {
  it.each([
    'class Sub extends Made { set b(value) { log.push(value) } }; return Object.entries(new Sub(5))',
    'class Sub extends Made { get a() { return 0 } }; return Object.entries(new Sub(5))',
    `Object.defineProperty(Made.prototype, 'b', { value: 0 }); return Object.entries(new Made(5))`,
  ])('%s', (use) => {
    const { results } = compare(definition, use)
    expect(results[0]).toEqual([ENTRIES, []])
    expect(results[1]).not.toEqual(results[0])
  })
})

it.each([
  ['class extends Object { constructor(public a) { super() } }', 'the class extends another'],
  ['class { constructor(public a, b = log.push(Object.keys(this))) {} }', 'reads `this`'],
  ['class { #keys = log.push(Object.keys(this)); constructor(public a) {} }', 'reads `this`'],
  ['class { z = n; constructor(public a) {} }', 'both parameter properties and fields'],
  ['class { a; z = n; constructor(a) { this.a = a } }', 'has an initial value'],
  [`class { ['a']; constructor(a) { this.a = a } }`, 'not a plain name'],
  ['class { a; b; constructor(a) { this.b = n; this.a = a } }', 'assigning them in order'],
  ['class { a; b; constructor(a) { this.a = a } }', 'assigning them in order'],
  ['class { a; constructor() { this.a = Object.keys(this) } }', 'assigning them in order'],
  ['class { a; constructor(a) { this.a ??= a } }', 'assigning them in order'],
])('fields stay as written, and the report says why, in %s', (definition, reason) => {
  const { code, detail } = compare(definition)
  expect(detail).toContain('fields start as undefined, as')
  expect(detail).toContain(reason)
  expect(code).not.toContain('in this')
})

it('a decorated class, and one outside a template, stay as written', () => {
  const decorated = compile(moduleOf('class { constructor(@inject readonly a) {} }', ''))
  expect(decorated.sites[0].detail).toContain('the class has decorators')
  expect(compile(`${moduleOf('n', '')}\nexport const Plain = ${PARAMETERS}`).code).toContain(PARAMETERS)
})
