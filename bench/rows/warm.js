import { atMost, builds, each, FAST, ours, returning, running } from './define.js'

/** Code that runs for a moment only: the loops get hot, but the functions that call them do not. */
export default {
  id: 'first-200ms',
  title: '`maxBy`, 1,000 items, over the first 200 ms of a process',
  unit: 'item',
  units: 1000,
  firstMs: 200,
  data: (n) =>
    `const items${n} = list(1000, (id) => ({ id, ${each(n, (i) => `pad${i}: 0, `, '')}key${n}: random() }))`,
  contenders: {
    'by hand': running(
      '',
      (n) => `let best, bestKey = -Infinity
      for (let i = 0; i < items${n}.length; i++) {
        const item = items${n}[i], key = item.key${n}
        if (key > bestKey) { best = item; bestKey = key }
      }
      return best`,
    ),
    ...builds(returning(ours('maxBy'), (n) => `maxBy(items${n}, (item) => item.key${n})`)),
    'es-toolkit': returning(
      `import { maxBy } from 'es-toolkit'`,
      (n) => `maxBy(items${n}, (item) => item.key${n})`,
    ),
  },
  targets: atMost(FAST, 1, 'es-toolkit'),
}
