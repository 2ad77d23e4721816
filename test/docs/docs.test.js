import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { chart } from '../../bench/publish/chart.js'
import { fillIn, readResults } from '../../bench/publish/pages.js'
import { ROOT } from '../support/project.js'
import { PAGES, read } from './pages.js'

it('links lead to files and headings that exist', () => {
  for (const page of PAGES) {
    for (const [, target, heading] of read(page)
      .replace(/^```.*?^```$|`[^`\n]*`/gms, '')
      .matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)) {
      const file = target ? join(dirname(page), target) : page
      expect(existsSync(join(ROOT, file)), `${page}: ${target}`).toBe(true)
      if (heading)
        expect(read(file).toLowerCase(), `${page}: ${heading}`).toContain(
          `# ${heading.replaceAll('-', ' ')}\n`,
        )
    }
  }
})

it('the published figures and chart are those of the stored results', () => {
  const results = readResults()
  expect(read('docs/performance.md')).toBe(fillIn(read('docs/performance.md'), results))
  expect(read('docs/chart.svg')).toBe(chart(results[0]))
})
