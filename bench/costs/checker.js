import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../engines/index.js'
import { atMost, faster } from '../rows/define.js'
import { FOUR_OF_FIVE, FULL_8X8, TAGS_BY_CASES, TAGS_BY_ON, TEN_OF_TWO } from './tables.js'

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
}

/** How many types the checker instantiates for a file, which must compile. */
function instantiations(source) {
  const file = join(ROOT, 'table.ts')
  const host = ts.createCompilerHost(OPTIONS)
  const { readFile } = host
  host.readFile = (name) => (name === file ? source : readFile(name))
  const program = ts.createProgram([file], OPTIONS, host)
  const [error] = ts.getPreEmitDiagnostics(program, program.getSourceFile(file))
  if (error) throw new Error(ts.formatDiagnostic(error, host))
  return program.getInstantiationCount()
}

const row = (id, title, sources, targets, absolute = false) => ({
  id,
  title,
  unit: `instantiations on TypeScript ${ts.versionMajorMinor}`,
  absolute,
  targets,
  measure: ({ progress }) =>
    Object.fromEntries(
      Object.entries(sources).map(([name, source]) => (progress(name), [name, instantiations(source)])),
    ),
})

export default [
  row('checker-8x8', 'Checking a full 8 × 8 table', FULL_8X8, faster('dispatch', 10, 'ts-pattern')),
  row(
    'checker-5x5x5x5',
    'Checking four arguments of five tags, with wildcards',
    FOUR_OF_FIVE,
    faster('dispatch', 50, 'ts-pattern'),
  ),
  row(
    'checker-large',
    'Checking large tables',
    {
      'ten two-tag arguments in eleven rows': TEN_OF_TWO,
      '200 tags by cases': TAGS_BY_CASES,
      '200 tags by on': TAGS_BY_ON,
    },
    atMost('200 tags by cases', 500_000),
    true,
  ),
]
