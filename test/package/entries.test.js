import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import * as codegen from 'static-dispatch/codegen'
import * as portable from 'static-dispatch/portable'
import { node, PEERS, project, ROOT } from '../support/project.js'

const require = createRequire(import.meta.url)
const ENTRIES = [portable, codegen, require('static-dispatch/portable'), require('static-dispatch/codegen')]

it('every entry exports the same functions', () => {
  const names =
    `NoMatchError _ allOf arrayOf comparator defineLayer dispatch extent extremum extremumIndex forward fuse heap instanceOf is
    lift match maxBy minBy not oneOf opposite pointer pointerTo select shape sorted template top when`.split(
      /\s+/,
    )
  for (const entry of ENTRIES) expect(Object.keys(entry).sort()).toEqual(names)
})

it('conditions choose the build', () => {
  const folder = project({})
  const chosen = (flags) =>
    node([...flags, '-p', `path.basename(require.resolve('static-dispatch'))`], folder)
  expect(chosen([])).toBe('codegen.cjs')
  for (const condition of ['browser', 'workerd', 'edge-light'])
    expect(chosen(['-C', condition])).toBe('portable.cjs')
  expect(require('static-dispatch/package.json').exports['.'].default.import.default).toBe(
    './dist/portable.js',
  )
})

it('only the codegen build can turn text into code', () => {
  // A constructor that is only named or compared cannot be called.
  const generates = (file) =>
    /\bFunction\b|\beval\b|\.constructor\b(?!\?\.name| [!=]==)/.test(
      readFileSync(join(ROOT, 'dist', file), 'utf8'),
    )
  expect(['portable.js', 'portable.cjs', 'codegen.js'].map(generates)).toEqual([false, false, true])
})

it('patterns, layers and errors work across entries', () => {
  for (const maker of ENTRIES) {
    const box = maker.defineLayer({
      items: (data) => [data.item],
      map: (data, fn) => ({ item: fn(data.item) }),
    })
    for (const user of ENTRIES) {
      const table = user
        .dispatch()
        .on([maker.oneOf(maker.is.string, maker.not(maker.when((n) => n > 0))), maker._], () => 'hit')
        .exhaustive()
      expect([table('a'), table(-1), user.shape(box).leaves({ item: 1 })]).toEqual(['hit', 'hit', [1]])
      expect(() => table(1)).toThrow(maker.NoMatchError)
    }
  }
})

it('the plugin loads from CommonJS', () => {
  const script = `const plugin = require('static-dispatch/plugin'); [plugin.rollup().name, plugin.default === plugin].join()`
  expect(node(['-p', script], project({}, PEERS))).toBe('static-dispatch,true')
})
