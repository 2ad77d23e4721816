import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../engines/index.js'
import { atMost, faster } from '../rows/define.js'
import { FOUR_OF_FIVE, FULL_8X8, TAGS_BY_CASES, TAGS_BY_ON, TEN_OF_TWO, TWENTY_TAGS } from './tables.js'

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

/** A quick run leaves out the sources that take the checker longest. */
const SLOW = ['ts-pattern', '200 tags by on']

const row = (id, title, sources, targets, absolute = false) => ({
  id,
  title,
  unit: `instantiations on TypeScript ${ts.versionMajorMinor}`,
  absolute,
  targets,
  measure: ({ progress, quick }) =>
    Object.fromEntries(
      Object.entries(sources)
        .filter(([name]) => !quick || !SLOW.includes(name))
        .map(([name, source]) => (progress(name), [name, instantiations(source)])),
    ),
})

const MATCH_AS_TABLE = atMost('match', 1, 'dispatch')

export default [
  row('checker-8x8', 'Checking a full 8 × 8 table', FULL_8X8, [
    ...faster('dispatch', 10, 'ts-pattern'),
    ...MATCH_AS_TABLE,
  ]),
  row('checker-5x5x5x5', 'Checking four arguments of five tags, with wildcards', FOUR_OF_FIVE, [
    ...faster('dispatch', 50, 'ts-pattern'),
    ...MATCH_AS_TABLE,
  ]),
  row(
    'checker-match',
    'Checking twenty tags of one value',
    { dispatch: TWENTY_TAGS.dispatch, match: TWENTY_TAGS.match },
    MATCH_AS_TABLE,
  ),
  row(
    'checker-large',
    'Checking large tables',
    {
      'ten two-tag arguments in eleven rows': TEN_OF_TWO,
      '200 tags by cases': TAGS_BY_CASES,
      '200 tags by on': TAGS_BY_ON,
    },
    [...atMost('200 tags by cases', 500_000), ...atMost('200 tags by on', 1_000_000)],
    true,
  ),
]
