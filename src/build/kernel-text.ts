/** Writes the module behind `#kernel-text`. Runs when the library is built, and is not part of the package. */
import { buildSync, transformSync } from 'esbuild'
import { KERNELS, ORDER_MODES, SCANS, withFlag } from '../common/kernels'
import { Flag, type Mode } from '../order/kernels/keys'
import { inlineHelpers } from './inline'

/** An export of `file`, or a call of it, as a minified expression whose only free names are globals. */
function expression(file: string, name: string, call = '', edit = (code: string) => code): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `import { ${name} } from './src/${file}'; KERNEL = ${name}${call}`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  const options = { minify: true, format: 'esm', treeShaking: true, target: 'es2022' } as const
  const [before, value] = transformSync(inlineHelpers(edit(outputFiles[0].text)), options)
    .code.trim()
    .split('KERNEL=')
  return before ? `(()=>{${before}return ${value}})()` : value.slice(0, -';'.length)
}

const scanFor = (file: string, name: string, mode: Mode): string => expression(file, name, `(${mode})`)

/** The heap class for one mode: each variable that is set to `this.mode` becomes a constant, and is folded. */
const heapFor = (mode: Mode): string =>
  expression(KERNELS.KeyedHeap, 'KeyedHeap', '', (code) => code.replaceAll('= this.mode;', `= ${mode};`))

const mapValues = (files: Record<string, string>, map: (file: string, name: string) => unknown): object =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, map(file, name)]))

const byMode = (extra: Flag, print: (mode: Mode) => string): object =>
  Object.fromEntries(withFlag(ORDER_MODES, extra).map((mode) => [mode, print(mode)]))

export function kernelModule(): string {
  const exports = {
    text: mapValues(KERNELS, expression),
    loops: mapValues(SCANS, (file, name) => byMode(Flag.Streamed, (mode) => scanFor(file, name, mode))),
    heaps: byMode(Flag.Stable, heapFor),
  }
  return Object.entries(exports)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}`)
    .join('\n')
}
