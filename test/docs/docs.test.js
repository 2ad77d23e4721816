import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { chart } from '../../bench/publish/chart.js'
import { fillIn, readResults } from '../../bench/publish/pages.js'
import { ROOT } from '../support/project.js'
import { PAGES, read } from './pages.js'

const linksIn = (page) =>
  [
    ...read(page)
      .replace(/^```.*?^```$|`[^`\n]*`/gms, '')
      .matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, target, anchor]) => ({ page, file: target ? join(dirname(page), target) : page, anchor }))

/** The anchors that GitHub gives a page's headings. */
const anchorsIn = (file) =>
  [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

it('links lead to files and headings that exist', () => {
  const links = PAGES.flatMap(linksIn)
  const leads = ({ file, anchor }) =>
    existsSync(join(ROOT, file)) && (!anchor || anchorsIn(file).includes(anchor))
  expect(links.length).toBeGreaterThan(PAGES.length)
  expect(links.filter((link) => !leads(link))).toEqual([])
})

it('the published figures and chart are those of the stored results', () => {
  const results = readResults()
  expect(read('docs/performance.md')).toBe(fillIn(read('docs/performance.md'), results))
  expect(read('docs/chart.svg')).toBe(chart(results[0]))
})
