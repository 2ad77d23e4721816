import { expect, it } from 'vitest'
import { returning } from '../../bench/rows/define.js'
import { PACES, runRow } from '../../bench/run-row.js'

const measure = (contender, expected) => {
  const contenders = { baseline: returning('', () => '1'), other: contender }
  const row = { id: 'self-test', unit: 'call', units: 1, sites: 1, contenders, expected }
  return runRow(row, { engine: 'node', pace: PACES.quick, rounds: 1 })
}

it('fails a contender whose first or last result is wrong', async () => {
  expect(Object.keys((await measure(returning('', () => '2 - 1'))).values)).toEqual(['baseline', 'other'])
  await expect(measure(returning('', () => '2'))).rejects.toThrow('other gave a wrong result')
  await expect(measure(returning('let calls = 0', () => '++calls'))).rejects.toThrow(
    'other gave a wrong result',
  )
  await expect(
    measure(
      returning('', () => '1'),
      () => 'another',
    ),
  ).rejects.toThrow('baseline gave a wrong result')
})
