import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../engines/index.js'
import { chart } from './chart.js'
import { fillIn, readResults } from './pages.js'

const results = readResults()
const page = join(ROOT, 'docs/performance.md')
writeFileSync(page, fillIn(readFileSync(page, 'utf8'), results))
writeFileSync(join(ROOT, 'docs/chart.svg'), chart(results[0]))
