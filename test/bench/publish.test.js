import { expect, it } from 'vitest'
import { ratios } from '../../bench/publish/tables.js'
import { ROWS } from '../../bench/rows/index.js'
import { read } from '../docs/pages.js'

const row = (id, values, area = 'order') => ({ id, area, title: id.toUpperCase(), values })

it('gives ratios to the baseline, and a dash for what an engine has not measured', () => {
  const reports = [
    { engine: 'Node 20.1.0', rows: [row('a', { hand: 2, plugin: 3, peer: 50, portable: 8 })] },
    {
      engine: 'Firefox 9.0',
      rows: [row('a', { hand: 4, plugin: 2 }), row('b', { loop: 1, codegen: 1 }), row('c', {}, 'shapes')],
    },
  ]
  expect(ratios(reports, 'order').split('\n')).toEqual([
    '| Work | Contenders | Node 20 | Firefox 9 |',
    '| --- | --- | --- | --- |',
    '| A (1 = hand) | plugin / portable | 1.5 / 4.0 | 0.50 / – |',
    '|  | peer | 25 | – |',
    '| B (1 = loop) | codegen | – | 1.0 |',
  ])
})

it('every row has an id of its own, and a table in the manual', () => {
  const ids = ROWS.map(({ id }) => id)
  expect(ids).toEqual([...new Set(ids)])
  for (const { area } of ROWS) expect(read('docs/performance.md')).toContain(`<!-- ${area} -->`)
})
