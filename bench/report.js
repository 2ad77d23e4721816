/** Turns measured rows into text. */
export const figure = (value) =>
  value >= 100 || value === 0
    ? Math.round(value).toLocaleString('en-US')
    : value.toPrecision(value >= 1 ? 3 : 2)

/** A target with its verdict. One with no `of` is a plain limit on the value. */
export function judge({ values }, { who, limit, of }) {
  const rival = of.toSorted((a, b) => values[a] - values[b])[0]
  const ratio = values[who] / (rival ? values[rival] : 1)
  const rivals = of.length > 1 ? 'the best peer' : rival
  const wanted = !rival
    ? `at most ${figure(limit)}`
    : limit > 1
      ? `at most ${limit}× ${rivals}`
      : limit === 1
        ? `no slower than ${rivals}`
        : `${Number((1 / limit).toPrecision(3))}× ahead of ${rivals}`
  const got = !rival ? figure(ratio) : limit < 1 ? `${figure(1 / ratio)}× ahead` : `${ratio.toFixed(2)}×`
  return { who, wanted, got, rival, met: ratio <= limit }
}

export function printRow(row, { verdicts = true } = {}) {
  const entries = Object.entries(row.values)
  const width = Math.max(...entries.map(([name]) => name.length))
  const ratio = (value) => (row.absolute ? '' : `${(value / entries[0][1]).toFixed(2)}×`)
  const byRound = (ratios = []) => (ratios.length > 1 ? `   (${ratios.map(figure).join(', ')})` : '')
  const lines = entries.map(
    ([name, value], i) =>
      `  ${name.padEnd(width)} ${figure(value).padStart(10)} ${ratio(value).padStart(9)}${i > 0 ? byRound(row.ratios?.[name]) : ''}`,
  )
  const targets = (verdicts ? row.targets : [])
    .map((target) => judge(row, target))
    .map(({ who, wanted, got, met }) => `  ${met ? 'met   ' : 'MISSED'} ${who} ${wanted}: ${got}`)
  console.log(
    [`\n${row.title.replaceAll('`', '')} [${row.id}], ${row.unit}`, ...lines, ...targets].join('\n'),
  )
}
