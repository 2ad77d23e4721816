/** Writes the module behind `#kernel-text`. Runs when the library is built, and is not part of the package. */
import { buildSync, transformSync } from 'esbuild'
import { KERNELS, ORDER_MODES, SCANS, withStreamed } from '../common/kernels'
import { inlineHelpers } from './inline'

/** An export of `file`, or a call of it, as a minified expression whose only free names are globals. */
function expression(file: string, name: string, call = ''): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `import { ${name} } from './src/${file}'; KERNEL = ${name}${call}`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  const options = { minify: true, format: 'esm', treeShaking: true, target: 'es2022' } as const
  const [before, value] = transformSync(inlineHelpers(outputFiles[0].text), options)
    .code.trim()
    .split('KERNEL=')
  return before ? `(()=>{${before}return ${value}})()` : value.slice(0, -';'.length)
}

const mapValues = (files: Record<string, string>, map: (file: string, name: string) => unknown): string =>
  JSON.stringify(Object.fromEntries(Object.entries(files).map(([name, file]) => [name, map(file, name)])))

export function kernelModule(): string {
  const modes = withStreamed(ORDER_MODES)
  const byMode = (file: string, name: string): unknown =>
    Object.fromEntries(modes.map((mode) => [mode, expression(file, name, `(${mode})`)]))
  return `export const text = ${mapValues(KERNELS, expression)}\nexport const loops = ${mapValues(SCANS, byMode)}`
}
