import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import plugin from 'static-dispatch/plugin'
import { failure } from '../support/outcome.js'
import { compile, expectBoth, IMPORT } from './harness.js'

const USE = `({ x: [1, 2] }, ({ x }) => x * 2)({ x: 2 })`

describe('imports', () => {
  it('are followed through aliases, namespaces and type syntax', () => {
    const sources = [
      `import { template as t } from 'static-dispatch'; export default t${USE}`,
      `import * as sd from "static-dispatch/portable"; export default sd.template${USE}`,
      `import * as sd from 'static-dispatch/codegen'; export default sd['template']${USE}`,
      `import { template, type Choice } from 'static-dispatch'; export { template }; export default template<any, any>${USE}`,
      `import { template } from 'static-dispatch'; const t = template, u = t; export default u${USE}`,
      `import * as sd from 'static-dispatch'; const { template: t } = sd; export default t${USE}`,
      `const { template } = require('static-dispatch'); exports.default = template${USE}`,
      `var sd = require('static-dispatch'); module.exports.default = (0, sd.template)${USE}`,
      `import sd = require('static-dispatch'); export default sd.template${USE}`,
      `import type { Key } from 'static-dispatch'; import { template } from 'static-dispatch'
       export default (template as any)!({ x: [1, 2] as const } satisfies object, (({ x }: { x: number }) => x! * (2 as number)) as any)({ x: 2 })`,
    ]
    for (const source of sources)
      expect(expectBoth(source, 4).sites.map((site) => site.detail)).toEqual(['2 copies; written in: x'])
  })

  it('are not confused with other things of the same name', () => {
    const sources = [
      `import { _ } from 'static-dispatch'; function template() { return () => 4 }; export default template${USE}`,
      `import { template } from 'static-dispatch'; export default ((template) => template${USE})(() => () => 4)`,
      `import type { Choice } from 'static-dispatch'; export default 4`,
    ]
    for (const source of sources) expect(expectBoth(source, 4).code).toBe(source)
  })

  it('are reported if they cannot be followed', () => {
    const { left } = compile(`import * as sd from 'static-dispatch'
      import { template, maxBy, is } from 'static-dispatch'
      const require = createRequire(import.meta.url), a = require('static-dispatch'), b = import('static-dispatch')
      let t = template; t = other
      use(sd, { maxBy }, is, { get template() { return template } })`)
    expect(left.map(({ name }) => name)).toEqual(['require', 'import', 'template', 'import', 'maxBy'])
  })
})

const EVERYTHING = `
  let direction = 'max', by
  const queue = heap('min'); queue.pushAll([2, 1])
  const word = dispatch().on([NaN], String).on([{ a: when(Boolean) }], () => 'a').exhaustive()
  export default [
    template${USE}, maxBy([1, 2], by), extent(by)([1, 2]), top(direction)([1, 2], 1), [...queue],
    [2, 1].sort(comparator([['min'], ['max']])), fuse([(n) => n, String])(1), word(NaN), word({ a: 1 }),
  ]`
const RESULT = [4, 2, [1, 2], [2], [1, 2], [1, 2], [1, '1'], 'NaN', 'a']

describe('edits land in the right place', () => {
  const cases = {
    'non-ASCII text': `// żółć 日本語 😀\n${IMPORT}const é = '😀😀';${EVERYTHING}`,
    CRLF: (IMPORT + EVERYTHING).replaceAll('\n', '\r\n'),
    'a BOM': `\uFEFF${IMPORT}${EVERYTHING}`,
    'a shebang and a directive': `#!/usr/bin/env node\n'use client'\n${IMPORT}${EVERYTHING}`,
    'a last line that is a comment': `${IMPORT}${EVERYTHING} // end`,
    decorators: `${IMPORT}const mark = (n) => () => {}; @mark(maxBy([1], Number)) export class A { @mark(1) f() {} }${EVERYTHING}`,
    'names like the generated ones': `${IMPORT}let ${Array.from({ length: 30 }, (_, i) => `kernel$${i}, table$${i}`)};${EVERYTHING}`,
    'shadowed globals': `${IMPORT}class Map {}; const Symbol = 1, Array = 1, Object = 1;${EVERYTHING}`,
  }
  for (const [name, source] of Object.entries(cases)) {
    it(`with ${name}`, () => expect(expectBoth(source, RESULT).left).toEqual([]))
  }

  for (const extension of ['js', 'mjs', 'jsx', 'ts', 'mts', 'tsx']) {
    it(`in a .${extension} file`, () => {
      expect(expectBoth(IMPORT + EVERYTHING, RESULT, { file: `/a.${extension}` }).sites).toHaveLength(8)
    })
  }

  it('in JSX', () => {
    const source = `${IMPORT}const h = (tag, props, ...children) => [tag, props, children]
      export default template({ Tag: ['b'], on: [true] }, ({ Tag, on }) => <Tag on={on}>{on ? <i /> : 'gone'}</Tag>)({ Tag: 'b', on: true })`
    for (const file of ['/a.jsx', '/a.tsx', '/a.js']) {
      expect(expectBoth(source, ['b', { on: true }, [['i', null, []]]], { file }).code).not.toContain('gone')
    }
  })
})

it('leaves alone what it cannot or need not read', () => {
  const source = IMPORT + EVERYTHING
  for (const file of ['/a.d.ts', '/a.d.mts', '/a.png', '/a.wasm', '/a.css?x.js'])
    expect(compile(source, { file }).code).toBe(source)
  expect(compile(`${IMPORT}\n  }`)).toMatchObject({
    code: `${IMPORT}\n  }`,
    left: [{ line: 3, column: 3, detail: expect.stringContaining('does not parse') }],
  })
  const deep = `${IMPORT}dispatch()${'.on([1], f)'.repeat(3000)}.exhaustive()`
  expect(compile(deep)).toMatchObject({ code: deep, left: [{ compiled: false }] })
})

it('maps every copy back to the factory', () => {
  const { code, map } = compile(
    `${IMPORT}export default template({ x: [1, 2] }, ({ x }) => () => {\n\n  throw new Error(x)\n})`,
  )
  const lines = code.split('\n')
  const positions = lines.flatMap((line, i) =>
    line.includes('throw') ? [{ line: i + 1, column: line.indexOf('new') }] : [],
  )
  expect(positions.map((at) => originalPositionFor(new TraceMap(map), at))).toMatchObject([
    { line: 4, column: 8 },
    { line: 4, column: 8 },
  ])
})

describe('options', () => {
  const source = `${IMPORT}export const a = extremum('max')\r\n  export const b = fuse(list)`

  it('report gives each site with its place', () => {
    expect(compile(source).sites).toEqual([
      {
        file: '/app/main.ts',
        line: 2,
        column: 18,
        name: 'extremum',
        compiled: true,
        detail: 'a private kernel',
      },
      {
        file: '/app/main.ts',
        line: 3,
        column: 20,
        name: 'fuse',
        compiled: false,
        detail: 'its functions are not listed in an array literal',
      },
    ])
  })

  it('strict fails with the file, line and cause', () => {
    expect(failure(() => compile(source, { strict: true }))).toContain(
      '/app/main.ts:3:20 fuse: left to the run time, because its functions',
    )
  })

  it('are checked', () => {
    expect(failure(() => plugin.vite({ maxInstance: 1 }))).toMatch(
      /the options are include, .*; got "maxInstance"$/,
    )
    expect(failure(() => plugin.rollup({ maxInstances: 0 }))).toBe(
      'RangeError: The option maxInstances must be a whole number from 1 up; got 0',
    )
    for (const options of [
      { strict: 'yes' },
      { report: 1 },
      { include: [1] },
      { exclude: null },
      'strict',
      null,
    ]) {
      expect(() => plugin.rollup(options)).toThrow(TypeError)
    }
  })
})
