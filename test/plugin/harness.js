import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import { expect } from 'vitest'
import plugin from 'static-dispatch/plugin'

const library = createRequire(import.meta.url)('static-dispatch/portable')

/** Runs the plugin on one file. `code` is the source itself if nothing changed. */
export function compile(source, { file = '/app/main.ts', ...options } = {}) {
  const sites = []
  const hook = plugin.raw(
    { report: (site) => sites.push(site), ...options },
    { framework: 'rollup' },
  ).transform
  const output = hook.handler(source, file)
  return {
    code: output?.code ?? source,
    map: output?.map,
    sites,
    left: sites.filter((site) => !site.compiled),
  }
}

/** The default export of a module, or the name of the error that it throws. */
export function evaluate(code, file = '/app/main.ts') {
  const loader = { ts: 'ts', tsx: 'tsx' }[file.split('.').at(-1)] ?? 'jsx'
  const script = transformSync(code, { loader, format: 'cjs', target: 'es2022', jsxFactory: 'h' }).code
  const module = { exports: {} }
  const execute = new Function('require', 'module', `"use strict";${script.replace(/^#!.*/, '')}`)
  try {
    execute(() => library, module)
    return module.exports.default
  } catch (error) {
    return `threw ${error.name}`
  }
}

/** Checks that a module gives `expected` with and without the plugin, and returns what the plugin made. */
export function expectBoth(source, expected, options = {}) {
  const output = compile(source, options)
  expect(evaluate(source, options.file)).toEqual(expected)
  expect(evaluate(output.code, options.file), output.code).toEqual(expected)
  return output
}

export const IMPORT = `import { _, comparator, dispatch, extent, extremum, fuse, heap, is, maxBy, oneOf, opposite, select, template, top, when } from 'static-dispatch'\n`
