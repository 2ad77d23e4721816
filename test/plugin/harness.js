import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { build, transformSync } from 'esbuild'
import { expect } from 'vitest'
import plugin from 'static-dispatch/plugin'
import { project } from '../support/project.js'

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
  const execute = new Function('require', 'module', 'exports', `"use strict";${script.replace(/^#!.*/, '')}`)
  try {
    execute(() => library, module, module.exports)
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

/**
 * Bundles and runs a project's `main.*`, and gives its default export. With `options` of `null` there is no plugin.
 * `after` edits a file once the plugin has read it, as a mock would.
 */
export async function runProject(files, options = {}, after = {}) {
  const folder = project(files)
  const sites = []
  const report = (site) => sites.push({ ...site, file: relative(folder, site.file) })
  const transform = options && plugin.raw({ report, ...options }, { framework: 'rollup' }).transform
  const compiled = {}
  const setup = (bundler) =>
    bundler.onLoad({ filter: /./ }, async ({ path }) => {
      const name = relative(folder, path)
      const source = after[name] ?? files[name]
      compiled[name] = (await transform?.handler(source, path))?.code ?? source
      return { contents: compiled[name], loader: 'default' }
    })
  const { outputFiles } = await build({
    entryPoints: [
      join(
        folder,
        Object.keys(files).find((name) => name.startsWith('main.')),
      ),
    ],
    bundle: true,
    format: 'cjs',
    write: false,
    external: ['static-dispatch'],
    logLevel: 'silent',
    plugins: [{ name: 'compile', setup }],
  })
  return {
    result: evaluate(outputFiles[0].text, 'out.js'),
    compiled,
    sites,
    left: sites.filter((site) => !site.compiled),
  }
}

/** Checks that a project gives `expected` with and without the plugin, and returns what the plugin made. */
export async function expectProject(files, expected, options = {}, after = {}) {
  expect((await runProject(files, null, after)).result).toEqual(expected)
  const run = await runProject(files, options, after)
  expect(run.result, Object.values(run.compiled).join('\n---\n')).toEqual(expected)
  return run
}
