/** Writes the tables of docs/performance.md from the stored results. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ENGINES, ROOT } from '../engines/index.js'
import { figure, judge } from '../report.js'

export const readResults = () =>
  ENGINES.map((engine) => JSON.parse(readFileSync(join(ROOT, `docs/results/${engine}.json`), 'utf8')))

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const rowIn = (result, id) => result.rows.find((row) => row.id === id)
const withRow = (results, id) => results.filter((result) => rowIn(result, id))
const shortName = ({ engine }) => engine.replace(/\..*/, '')

const runs = (results) =>
  table(
    ['Engine', 'Machine', 'Rounds'],
    results.map(({ engine, machine, rounds }) => [engine, machine, rounds]),
  )

function score(results) {
  const cells = results.map((result) => {
    const verdicts = result.rows.flatMap((row) => row.targets.map((target) => judge(row, target)))
    return `${verdicts.filter(({ met }) => met).length} of ${verdicts.length}`
  })
  return table(['', ...results.map(shortName)], [['Targets met', ...cells]])
}

function section(all, { id, title, unit, values, targets, absolute }) {
  const results = withRow(all, id)
  const names = Object.keys(values)
  const measured = names.map((name) => [
    name,
    ...results.map((result) => {
      const here = rowIn(result, id).values
      return (
        figure(here[name]) +
        (absolute || name === names[0] ? '' : ` (${figure(here[name] / here[names[0]])}×)`)
      )
    }),
  ])
  const verdicts = targets.map((target) => {
    const each = results.map((result) => judge(rowIn(result, id), target))
    return [
      `_${target.who}: ${each[0].wanted}_`,
      ...each.map(({ got, met }) => (met ? got : `**missed: ${got}**`)),
    ]
  })
  return `### ${title}\n\n${table([unit, ...results.map(shortName)], [...measured, ...verdicts])}`
}

const SECTIONS = {
  runs,
  score,
  figures: (results) => results[0].rows.map((row) => section(results, row)).join('\n\n'),
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`. */
export const fillIn = (page, results) =>
  page.replace(
    /<!-- (\w+) -->.*?<!-- end -->/gs,
    (_, name) => `<!-- ${name} -->\n\n${SECTIONS[name](results)}\n\n<!-- end -->`,
  )
