/** Writes the module behind `#kernel-text`. Runs when the library is built, and is not part of the package. */
import { buildSync, transformSync } from 'esbuild'
import { ORDER_MODES, RULE_MODES, withFlag } from '../../order/kernels/modes'
import { Flag, type Mode } from '../../order/kernels/rank'
import { inlineHelpers } from './inline'
import { unroll } from './unroll'

/** The code that is copied as text, by the file that exports each piece. */
const KERNELS = {
  behindCaller: 'order/kernels/behind-caller',
  compare: 'order/kernels/compare',
  KeyedHeap: 'order/kernels/heap',
  isPlainKey: 'dispatch/plain-key',
  callable: 'common/check',
}

/** These are built once per mode, with its tests folded away and their helpers inlined. */
const SCANS = {
  search: 'order/kernels/search',
  bounds: 'order/kernels/bounds',
  sift: 'order/kernels/sift',
}

/** `use` of an export of `file`, as a minified expression whose only free names are globals. */
function expression(file: string, name: string, use = name, edit = (code: string) => code): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `import { ${name} } from './src/${file}'; KERNEL = ${use}`, resolveDir: '.' },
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

// An iterator costs far more per item than unrolling saves.
const scanFor = (file: string, name: string, mode: Mode): string =>
  expression(file, name, `${name}(${mode})`, mode & Flag.Streamed ? undefined : unroll)

/** Each variable that is set to `this.mode` becomes a constant, and is folded. */
const heapFor = (mode: Mode): string =>
  expression(KERNELS.KeyedHeap, 'KeyedHeap', undefined, (code) =>
    unroll(code.replaceAll('= this.mode;', `= ${mode};`)),
  )

const compareFor = (mode: Mode): string =>
  expression(KERNELS.compare, 'compare', `(by, keys, _, onTie) => compare(by, keys, ${mode}, onTie)`)

const mapValues = (files: Record<string, string>, map: (file: string, name: string) => unknown): object =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, map(file, name)]))

const byMode = (modes: readonly Mode[], print: (mode: Mode) => string): object =>
  Object.fromEntries(modes.map((mode) => [mode, print(mode)]))

export function kernelModule(): string {
  const exports = {
    text: mapValues(KERNELS, expression),
    loops: mapValues(SCANS, (file, name) =>
      byMode(withFlag(ORDER_MODES, Flag.Streamed), (mode) => scanFor(file, name, mode)),
    ),
    heaps: byMode(withFlag(ORDER_MODES, Flag.Stable), heapFor),
    compares: byMode(RULE_MODES, compareFor),
  }
  return Object.entries(exports)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}`)
    .join('\n')
}
