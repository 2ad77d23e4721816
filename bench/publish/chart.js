/** The README's chart, from one run's JSON. */
import { figure } from '../report.js'
import { isOurs } from './tables.js'

/** Each panel's row, with its title and the contenders to show. */
const PANELS = {
  'template-kinds': [
    'One loop, six typed-array kinds',
    'pasted copies',
    'plugin',
    'no plugin',
    'one shared body',
  ],
  extremum: ['Greatest by key, 1,000 items', 'by hand', 'codegen', 'es-toolkit', 'd3-array', 'lodash'],
  'table-4x4': ['A 4 × 4 dispatch table', 'by hand', 'codegen', 'portable', 'typed-function', 'defmulti'],
  heap: ['A heap of 10,000', 'flatqueue', 'codegen', 'mnemonist', 'tinyqueue', 'heap-js'],
}

const [WIDTH, HEIGHT, LABEL, BAR, LINE] = [420, 150, 120, 230, 21]

function panel({ id, unit, values }, index) {
  const [title, ...wanted] = PANELS[id]
  const names = wanted.filter((name) => name in values)
  const longest = Math.max(...names.map((name) => values[name]))
  const bars = names.map((name, i) => {
    const [y, length] = [30 + i * LINE, Math.round((values[name] / longest) * BAR)]
    return `<text x="${LABEL - 8}" y="${y + 12}" text-anchor="end">${name}</text>
<rect x="${LABEL}" y="${y}" width="${length}" height="15" fill="${isOurs(name) ? '#1f6feb' : '#aab2bd'}"/>
<text x="${LABEL + length + 6}" y="${y + 12}">${figure(values[name])}</text>`
  })
  return `<g transform="translate(${(index % 2) * WIDTH + 12} ${Math.floor(index / 2) * HEIGHT + 8})">
<text y="16"><tspan font-weight="bold">${title}</tspan>, ${unit}</text>
${bars.join('\n')}
</g>`
}

export function chart({ engine, rows }) {
  const panels = Object.keys(PANELS)
    .flatMap((id) => rows.filter((row) => row.id === id))
    .map(panel)
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * WIDTH} ${2 * HEIGHT + 36}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
${panels.join('\n')}
<text x="12" y="${2 * HEIGHT + 24}" fill="#59636e">Shorter is faster. Blue is static-dispatch, by build. ${engine}.</text>
</svg>
`
}
