/** The tables of docs/performance.md. `reports` holds the stored results of each engine that has some. */
import { figure } from '../report.js'

const table = (head, lines) =>
  [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const shortName = ({ engine }) => engine.replace(/^Bun .*/, 'Bun').replace(/\..*/, '')
const ratio = (value) => (value >= 9.95 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(2))

export const isOurs = (contender) => /codegen|plugin|portable/.test(contender)

/** Each row of the area once, as the first engine that measured it has it. */
const rowsOf = (reports, area) =>
  reports
    .flatMap(({ rows }) => rows)
    .filter((row, i, all) => row.area === area && all.findIndex(({ id }) => id === row.id) === i)

const PER_LINE = 4

/** Our builds share a line, and so do the other contenders. */
const linesOf = (names) =>
  [names.filter(isOurs), names.filter((name) => !isOurs(name))].flatMap((group) =>
    group.flatMap((_, i) => (i % PER_LINE === 0 ? [group.slice(i, i + PER_LINE)] : [])),
  )

export function ratios(reports, area) {
  const lines = rowsOf(reports, area).flatMap(({ id, title, values }) => {
    const [baseline, ...others] = Object.keys(values)
    const cell = (report, names) => {
      const here = report.rows.find((row) => row.id === id)?.values ?? {}
      const each = names.map((name) =>
        name in here && baseline in here ? ratio(here[name] / here[baseline]) : '–',
      )
      return each.join(' / ')
    }
    return linesOf(others).map((names, i) => [
      i === 0 ? `${title.replaceAll('|', '\\|')} (1 = ${baseline})` : '',
      names.join(' / '),
      ...reports.map((report) => cell(report, names)),
    ])
  })
  return table(['Work', 'Contenders', ...reports.map(shortName)], lines)
}

export function costs(reports) {
  const lines = rowsOf(reports, 'costs').flatMap(({ title, unit, values }) =>
    Object.entries(values).map(([name, value], i) => [
      i === 0 ? `${title} (${unit})` : '',
      name,
      figure(value),
    ]),
  )
  return table(['Cost', 'Case', 'Value'], lines)
}

export function runs(reports) {
  const lines = reports.map(({ engine, machine, rows }) => {
    const counts = [...new Set(rows.map(({ rounds }) => rounds))].sort((a, b) => a - b)
    return [engine, machine, counts.join(' or ')]
  })
  return table(['Engine', 'Machine', 'Processes per contender'], lines)
}
