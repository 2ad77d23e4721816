import { join } from 'node:path'
import { ENGINES, ROOT } from '../engines/index.js'
import { readReport } from '../results.js'
import { costs, ratios, runs } from './tables.js'

export const readResults = () =>
  ENGINES.flatMap((engine) => readReport(join(ROOT, `docs/results/${engine}.json`)) ?? [])

const SECTIONS = { runs, costs }

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`. The name is `runs`, or an area of rows. */
export const fillIn = (page, reports) =>
  page.replace(
    /<!-- (\w+) -->.*?<!-- end -->/gs,
    (_, name) => `<!-- ${name} -->\n\n${(SECTIONS[name] ?? ratios)(reports, name)}\n\n<!-- end -->`,
  )
