import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { expect, it } from 'vitest'
import { compile } from './harness.js'

it('the README shows what the plugin makes of its first example', () => {
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8')
  const [source, shown] = Array.from(readme.matchAll(/^```\w+\n(.*?)^```$/gms), ([, code]) => code)
  // Without types, comments and the template itself, which nothing uses any more.
  const tidy = (code) =>
    transformSync(code, { loader: 'ts', treeShaking: true, minifyWhitespace: true }).code.replace(
      /^import.*?;/,
      '',
    )
  expect(tidy(compile(source, { strict: true }).code)).toBe(tidy(shown))
})
