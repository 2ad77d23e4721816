/** What the order rows share. */
import { builds, each, ours, returning } from './define.js'

export const LODASH = `import lodash from 'lodash'`
export const TOOLKIT = `import * as toolkit from 'es-toolkit'`
export const REMEDA = `import * as remeda from 'remeda'`
export const D3 = `import * as d3 from 'd3-array'`
export const MNEMONIST = `import { Heap } from 'mnemonist'`

/** Eight item types: the fields have other names, and other places, in each. */
export const records =
  (length, fields = (n) => `key${n}: random()`) =>
  (n) =>
    `const items${n} = list(${length}, (id) => ({ id, ${each(n, (i) => `pad${i}: 0, `, '')}${fields(n)} }))`

/** For two rules. One item in ten ties with the best by the first. */
export const graded = (length) => records(length, (n) => `grade${n}: below(10), key${n}: random()`)
export const twoRules = (n) => `[['max', 'grade${n}'], ['min', 'key${n}']]`
export const byTwoRules = (n) => `(a, b) => b.grade${n} - a.grade${n} || a.key${n} - b.key${n}`

export const arrow = (n, name = 'key') => `(item) => item.${name}${n}`
export const difference = (n) => `(a, b) => a.key${n} - b.key${n}`

/** On each build: a function that `maker` makes once from `order`, and that each run calls. */
export const kept = (maker, order, call = (made, n) => `${made}(items${n})`) =>
  builds(
    returning(
      ours(maker),
      (n) => call(`made${n}`, n),
      (n) => `const made${n} = ${maker}(${order(n)})`,
    ),
  )
