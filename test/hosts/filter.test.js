import { expect, it } from 'vitest'
import { compile } from '../plugin/harness.js'

const SOURCE = `import { maxBy } from 'static-dispatch'\nexport default maxBy([1], (n) => n)`

const isCompiled = (file, options) => compile(SOURCE, { file, ...options }).sites.length > 0

it('takes either slash, in a path and in a pattern', () => {
  const patterns = ['**/src/**', '**\\src\\*.ts', 'C:\\app\\src\\**', 'C:/app/src/*', /\/src\//, /\\src\\/g]
  for (const pattern of patterns) {
    const verdicts = ['C:\\app\\src\\a.ts', 'C:\\app\\lib\\a.ts'].flatMap((file) => [
      isCompiled(file, { include: pattern }),
      isCompiled(file, { exclude: pattern }),
    ])
    expect(verdicts, String(pattern)).toEqual([true, false, false, true])
  }
  expect(isCompiled('C:\\app\\node_modules\\a\\a.js')).toBe(false)
})

it('starts a relative glob from the working directory', () => {
  const file = `${process.cwd()}/src/.hidden/a.ts`
  const globs = ['src/**', './src/**/*.{ts,js}', 'src\\**', '../*/src/**', 'src/*', 'lib/**']
  expect(globs.map((include) => isCompiled(file, { include }))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ])
})

it('matches a file whatever its query', () => {
  expect(isCompiled('/app/a.ts?worker_file&type=module', { include: '**/*.ts' })).toBe(true)
  expect(isCompiled('/app/a.ts?v=1', { exclude: /a\.ts$/ })).toBe(false)
})
