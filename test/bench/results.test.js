import { join } from 'node:path'
import { expect, it } from 'vitest'
import { storedRows, storeRow } from '../../bench/results.js'
import { median } from '../../bench/round.js'
import { isDecided } from '../../bench/run-row.js'
import { folderWith } from '../support/project.js'

const SETTING = { engine: 'Node 1', machine: 'one' }

it('merges rows into a file, in order, and drops those that no longer exist', () => {
  const file = join(folderWith({}), 'results.json')
  for (const id of ['c', 'gone', 'a']) storeRow(file, SETTING, { id, run: 1 }, ['a', 'c', 'gone'])
  storeRow(file, SETTING, { id: 'c', run: 2 }, ['a', 'b', 'c'])
  expect(storedRows(file, SETTING)).toEqual([
    { id: 'a', run: 1 },
    { id: 'c', run: 2 },
  ])
})

it('does not mix the results of two machines', () => {
  const file = join(folderWith({}), 'results.json')
  storeRow(file, SETTING, { id: 'a' }, ['a'])
  expect(() => storeRow(file, { ...SETTING, machine: 'two' }, { id: 'b' }, ['b'])).toThrow('Node 1 on one')
  expect(storedRows(file, SETTING)).toEqual([{ id: 'a' }])
})

it('takes the median of an odd or even number of values', () => {
  expect([median([10, 9, 200]), median([1, 30, 2, 4])]).toEqual([10, 3])
})

it('skips rounds only when a majority agree', () => {
  expect(isDecided([2, 2.1], 3)).toBe(true)
  expect([isDecided([2], 3), isDecided([2, 2.3], 3), isDecided([2, 2.1], 4)]).toEqual([false, false, false])
})
