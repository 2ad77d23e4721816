/** Writes the module behind `#kernel-text`. Runs when the library is built, and is not part of the package. */
import { buildSync, transformSync } from 'esbuild'
import { PLAIN_MODES, type KernelName } from '../../order/kernels/modes'
import * as helpers from '../../order/kernels/rank'
import { Flag, type Mode } from '../../order/kernels/rank'
import { specialise } from './specialise'

/** The small functions that are copied as text, by the file that exports each. */
const FUNCTIONS = {
  behindCaller: 'order/kernels/callers',
  stream: 'order/kernels/callers',
  directCaller: 'order/kernels/callers',
  isPlainKey: 'dispatch/plain-key',
  callable: 'common/check',
  caseNames: 'dispatch/input',
  tagsNamed: 'dispatch/table/read-row',
}

/** The order kernels, by their file in `order/kernels`. */
const KERNELS: Record<KernelName, { file: string; isScan: boolean; modes?: readonly Mode[] }> = {
  search: {
    file: 'search',
    isScan: true,
    modes: PLAIN_MODES.flatMap((mode) => [mode, mode | Flag.Compares]),
  },
  contest: { file: 'contest', isScan: true },
  sift: { file: 'sift', isScan: true },
  bounds: { file: 'bounds', isScan: true, modes: PLAIN_MODES.filter((mode) => !(mode & Flag.Max)) },
  judge: { file: 'contest', isScan: false },
  column: { file: 'column', isScan: false },
  compare: { file: 'compare', isScan: false },
  plainHeap: {
    file: 'plain-heap',
    isScan: false,
    modes: PLAIN_MODES.flatMap((mode) => [mode, mode | Flag.Stable, mode | Flag.Paired]),
  },
}

const ESM = { format: 'esm', target: 'es2022' } as const

/** A bundle that sets `KERNEL` to `use`, an expression on one export of `file`. */
const bundle = (file: string, name: string, use = name): string =>
  buildSync({
    ...ESM,
    stdin: { contents: `import { ${name} } from './src/${file}'; KERNEL = ${use}`, resolveDir: '.' },
    bundle: true,
    write: false,
  }).outputFiles[0].text

/** Each value of `KERNEL`, as a minified expression whose only free names are globals. */
function expressions(code: string): string[] {
  const minified = transformSync(code, { ...ESM, minify: true, treeShaking: true }).code.trim()
  const [before, ...values] = minified.split('KERNEL=')
  // A comma or a semicolon ends each.
  return values.map((value) =>
    before ? `(()=>{${before}return ${value.slice(0, -1)}})()` : value.slice(0, -1),
  )
}

function kernelText(name: KernelName): object {
  const { file, isScan, modes = PLAIN_MODES } = KERNELS[name]
  // The helpers are pasted in once, and the modes then folded into that. Given names, the evaluator unrolls nothing.
  const source = bundle(`order/kernels/${file}`, name, `(anyMode) => ${name}(anyMode)`)
  const [general] = expressions(
    specialise(source, [name, 'precedes', 'orderOf', 'leads', ...Object.keys(helpers)]),
  )
  const folded = (some: readonly Mode[], only?: string[]): [Mode, string][] => {
    const code = `const kernel = ${general}; ${some.map((mode) => `KERNEL = kernel(${mode});`).join('')}`
    return expressions(specialise(code, only)).map((text, i) => [some[i], text])
  }
  // An iterator costs far more per item than unrolling saves.
  const streamed = isScan
    ? folded(
        modes.map((mode) => mode | Flag.Streamed),
        ['kernel'],
      )
    : []
  return { general, byMode: Object.fromEntries([...folded(modes), ...streamed]), isScan }
}

export function kernelModule(): string {
  const text = Object.entries(FUNCTIONS).map(([name, file]) => [name, expressions(bundle(file, name))[0]])
  const kernels = Object.keys(KERNELS).map((name) => [name, kernelText(name as KernelName)])
  return Object.entries({ text, kernels })
    .map(([name, entries]) => `export const ${name} = ${JSON.stringify(Object.fromEntries(entries))}`)
    .join('\n')
}
