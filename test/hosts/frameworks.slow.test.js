import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { commandOf } from '../../bench/engines/index.js'
import { canRun } from '../support/engines.js'
import { node } from '../support/project.js'
import { frameworkProject, FRAMEWORKS, installed, installFrameworks } from './frameworks.js'
import {
  LINKED_RESULT,
  LINKED_THROW,
  linkedPlaces,
  linkedProgram,
  placesIn,
  TYPED,
  TYPED_PLACES,
  TYPED_RESULT,
  TYPED_THROW,
} from './programs.js'

beforeAll(installFrameworks, 900_000)

/** The markup alone asks for one of the choices, which a plugin that read just the script would drop. */
const script = (typed) => `import { maxBy, template } from 'static-dispatch'
${typed ? 'interface Item { n: number }' : ''}

const scale = template({ twice: [false, true] }, ({ twice }) => (n${typed ? ': number' : ''}) => (twice ? n * 2 : n))
const plain = scale({ twice: false })
  const best = maxBy([{ n: 1 }, { n: 5 }], (item${typed ? ': Item' : ''}) => item.n)`

const SHOWN = 'scale({ twice: true })(best.n) + ":" + (String(plain) !== String(scale({ twice: true })))'

const COMPONENTS = {
  vue: {
    plugin: `(await import('@vitejs/plugin-vue')).default()`,
    component: (typed) =>
      `<template>\n<p>{{ ${SHOWN} }}</p>\n</template>\n<script setup${typed ? ' lang="ts"' : ''}>\n${script(typed)}\n</script>\n<style>/* 'static-dispatch' */ p { color: red }</style>`,
    render: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'
      const render = (component) => renderToString(createSSRApp(component))`,
    firstLine: 5,
    inMarkup: [],
  },
  svelte: {
    plugin: `(await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false })`,
    component: (typed) =>
      `<p>{${SHOWN}}</p>\n<script${typed ? ' lang="ts"' : ''}>\n${script(typed)}\n</script>\n<style>/* 'static-dispatch' */ p { color: red }</style>`,
    render: `import { render as toPage } from 'svelte/server'; const render = (component) => toPage(component).body`,
    firstLine: 3,
    inMarkup: ['1:5 instance', '1:70 instance'],
  },
}

for (const [name, { plugin, component, render, firstLine, inMarkup }] of Object.entries(COMPONENTS)) {
  it(`compiles ${name} components in dev and in a build, and reports their own lines`, () => {
    const folder = frameworkProject({
      [`Plain.${name}`]: component(false),
      [`Typed.${name}`]: component(true),
      'main.js': `import Plain from './Plain.${name}'; import Typed from './Typed.${name}'; ${render}
        export const html = await render(Plain) + await render(Typed)`,
      'run.js': `import { build, createServer } from 'vite'
        import plugin from 'static-dispatch/plugin'
        const sites = []
        const report = ({ file, line, column, name }) => sites.push([file.split('/').at(-1), line, column].join(':') + ' ' + name)
        const config = async () => ({ configFile: false, logLevel: 'error', plugins: [${plugin}, plugin.vite({ strict: true, report })] })
        const taken = () => sites.splice(0).sort()
        const server = await createServer({ ...await config(), optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false } })
        const dev = { html: (await server.ssrLoadModule('/main.js')).html, sites: taken() }
        for (const file of ['/Plain.${name}', '/Typed.${name}']) await server.transformRequest(file)
        const devClient = taken()
        await server.close()
        await build({ ...await config(), build: { ssr: 'main.js', outDir: 'out' } })
        const built = { html: (await import('./out/main.js')).html, sites: taken() }
        await build({ ...await config(), build: { lib: { entry: ['Plain.${name}', 'Typed.${name}'], formats: ['es'] }, write: false } })
        console.log(JSON.stringify({ dev, devClient, built, builtClient: taken() }))`,
    })
    const inScript = [
      `${firstLine + 3}:15 template`,
      `${firstLine + 4}:15 instance`,
      `${firstLine + 5}:16 maxBy`,
    ]
    const sites = ['Plain', 'Typed']
      .flatMap((file) => [...inMarkup, ...inScript].map((site) => `${file}.${name}:${site}`))
      .sort()
    const page = { html: expect.stringMatching(/10:true.*10:true/s), sites }
    expect(JSON.parse(node(['run.js'], folder, { NODE_ENV: undefined }).split('\n').at(-1))).toEqual({
      dev: page,
      devClient: sites,
      built: page,
      builtClient: sites,
    })
  })
}

it('compiles for Next.js on Turbopack, through the loader', () => {
  const folder = frameworkProject({
    ...TYPED,
    // Turbopack does not take a `.js` name for a TypeScript file.
    ...JSON.parse(JSON.stringify(linkedProgram('ts')).replaceAll(`.js'`, `'`)),
    'next.config.js': `const loaders = [{ loader: 'static-dispatch/loader', options: { report: true, strict: true } }]
      export default {
        turbopack: { root: ${JSON.stringify(FRAMEWORKS)}, rules: { '*.{js,jsx,ts,tsx}': { condition: { not: 'foreign' }, loaders } } },
        typescript: { ignoreBuildErrors: true },
        experimental: { cpus: 1 },
      }`,
    'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
    'app/page.js': `import { result } from '../src/main'\nimport Client from './client'
      import { linked } from '../src/linked'
      export default () => <p>server {result} {linked}<Client /></p>`,
    'app/client.js': `'use client'\nimport { maxBy } from 'static-dispatch'
export default () => <b>{maxBy(['é', 'longést'], (word) => word.length)}</b>`,
  })
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [installed('next/dist/bin/next'), 'build', '--turbopack'],
    {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
    },
  )
  expect(status, stdout + stderr).toBe(0)
  expect([...new Set(placesIn(stdout + stderr))]).toEqual(
    ['client.js:3 maxBy', ...TYPED_PLACES, ...linkedPlaces('ts')].sort(),
  )
  const page = readFileSync(join(folder, '.next/server/app/index.html'), 'utf8')
  expect(page).toContain(TYPED_RESULT)
  expect(page).toContain(LINKED_RESULT)
  expect(page).toContain('<b>longést</b>')
})

describe('Rollup', () => {
  const bundle = (files, input, plugins) => {
    const folder = frameworkProject({
      ...files,
      'run.js': `import { rollup } from 'rollup'
        import commonjs from '@rollup/plugin-commonjs'
        import resolve from '@rollup/plugin-node-resolve'
        import plugin from 'static-dispatch/plugin'
        const ours = plugin.rollup({ report: true, strict: true })
        const bundle = await rollup({ input: '${input}', plugins: ${plugins}, logLevel: 'silent' })
        await bundle.write({ file: 'out/main.js' })
        console.log((await import('./out/main.js')).result)`,
    })
    return { folder, printed: node(['run.js'], folder) }
  }

  it('lets rollup-plugin-typescript2 check and declare the source, not our output', () => {
    const compilerOptions = { strict: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler' }
    const files = {
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          ...compilerOptions,
          declaration: true,
          skipLibCheck: true,
          types: [],
          lib: ['es2022'],
        },
        files: ['main.ts'],
      }),
      'main.ts': `import { maxBy, template } from 'static-dispatch'\ninterface Item { n: number }\n
const scale = template({ twice: [false, true] }, ({ twice }) => (n: number) => (twice ? n * 2 : n))
export const result = scale({ twice: true })(maxBy([{ n: 2 }] as Item[], (item) => item.n)!.n)`,
    }
    const typescript = `(await import('rollup-plugin-typescript2')).default({ include: ['**/*.ts'], clean: true })`
    const { folder, printed } = bundle(files, 'main.ts', `[ours, ${typescript}, resolve()]`)
    expect([placesIn(printed), printed.at(-1)]).toEqual([['main.ts:4 template', 'main.ts:5 maxBy'], '4'])
    expect(readFileSync(join(folder, 'out/main.d.ts'), 'utf8')).toContain('const result: number')
  })

  it('compiles CommonJS and import cycles, wherever the CommonJS plugin is listed', () => {
    const files = {
      'main.js': `import best from './best.cjs'; import { same } from './same.js'\nexport const result = same(best)`,
      'same.js': `import { result } from './main.js'\nexport const same = (x) => x, again = () => result()`,
      'best.cjs': `const { maxBy } = require('static-dispatch')\nmodule.exports = maxBy([1, 7], (n) => n)`,
    }
    const { printed } = bundle(files, 'main.js', '[resolve(), commonjs(), ours]')
    expect([placesIn(printed), printed.at(-1)]).toEqual([['best.cjs:2 maxBy'], '7'])
  })
})

it('is not silent under tsup with emitDecoratorMetadata, whose own plugin takes every file', () => {
  const folder = frameworkProject({
    'tsconfig.json':
      '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
    'main.ts': `import { maxBy } from 'static-dispatch'\nexport default maxBy([1], (n: number) => n)`,
    'run.js': `import { build } from 'tsup'; import plugin from 'static-dispatch/plugin'
      await build({ entry: ['main.ts'], config: false, external: ['static-dispatch'], esbuildPlugins: [plugin.esbuild({ strict: true })] })`,
  })
  expect(() => node(['run.js'], folder)).toThrow(
    'main.ts:2:16 maxBy: left to the run time, because an esbuild plugin that is listed before this one loads',
  )
})

// The three have different module hooks. Node 22.18 is installed only on Linux for x86-64.
const NODES = {
  node: () => process.execPath,
  node22: () => [installed('node22/bin/node')].find(existsSync),
  node24: () => canRun('node24') && commandOf('node24'),
}

for (const [engine, command] of Object.entries(NODES)) {
  for (const type of ['module', 'commonjs']) {
    for (const order of [
      ['static-dispatch/register', 'tsx'],
      ['tsx', 'static-dispatch/register'],
    ]) {
      it(`${engine} runs ${type} TypeScript under ${order.join(' and ')}`, ({ skip }) => {
        const folder = frameworkProject({
          ...TYPED,
          ...linkedProgram('ts'),
          'package.json': JSON.stringify({ type }),
          'other.cjs': `exports.hasCache = typeof require.cache`,
          'run.ts': `import { fail, result } from './src/main'; import other from './other.cjs'
            import { failInCopy, linked } from './src/linked'
            console.log(result, other.hasCache, linked)
            try { failInCopy() } catch (error) { console.error(error.stack) }
            fail()`,
        })
        const flags = order.flatMap((name) => ['--import', name])
        const env = { ...process.env, STATIC_DISPATCH: '{"report":true}' }
        const { stdout, stderr } = spawnSync(command() || skip(), [...flags, 'run.ts'], {
          cwd: folder,
          encoding: 'utf8',
          env,
        })
        // tsx reads CommonJS from the disk itself, and gets an ES module from a hook that was registered before it.
        const isFirst = type === 'module' && order[0] !== 'tsx'
        const linked = isFirst ? LINKED_RESULT : '60002 by the plain function'
        const places = linkedPlaces('ts').map((place) =>
          isFirst || place.startsWith('scale') ? place : `${place} (left)`,
        )
        expect(stdout, stderr).toBe(`${TYPED_RESULT} object ${linked}\n`)
        expect(placesIn(stderr)).toEqual([...TYPED_PLACES, ...places].sort())
        expect(stderr).toMatch(LINKED_THROW)
        expect(stderr).toMatch(TYPED_THROW)
      })
    }
  }
}
