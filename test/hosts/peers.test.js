import { expect, it } from 'vitest'
import { node, PEERS, project } from '../support/project.js'

const stale = (name, version) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
})

const evaluated = (script, folder) => node(['-p', script], folder)

it('says which parser to install', () => {
  expect(() => evaluated(`require('static-dispatch/register')`, project({}))).toThrow(
    'needs oxc-parser 0.163.0 or later, and it is not installed. Run: npm install --save-dev oxc-parser@latest',
  )
  expect(() =>
    evaluated(`require('static-dispatch/loader')`, project(stale('oxc-parser', '0.99.0'))),
  ).toThrow('static-dispatch/loader needs oxc-parser 0.163.0 or later, and found 0.99.0')
})

it('works beside old releases of what it once needed, and asks for unplugin only where it uses it', () => {
  const folder = project({ ...stale('unplugin', '1.16.1'), ...stale('magic-string', '0.30.0') }, PEERS)
  const script = `const plugin = require('static-dispatch/plugin')
    const source = "import { maxBy } from 'static-dispatch'; maxBy([1], String)"
    plugin.raw({ report: true }).transform.handler(source, '/a.js').map.toString()
    try { plugin.farm() } catch (error) { error.message }`
  expect(evaluated(script, folder)).toMatch(
    /a\.js:1:42 maxBy.*\nplugin\.farm\(\) needs unplugin 3\.8\.0 or later, and found 1\.16\.1/,
  )
})

it("gives unplugin's other adapters where it is installed", () => {
  const script = `const plugin = require('static-dispatch/plugin'); [plugin.farm().name, plugin.unloader().name].join()`
  expect(evaluated(script, project({}, [...PEERS, 'unplugin']))).toBe('static-dispatch,static-dispatch')
})
