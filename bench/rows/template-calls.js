import { atMost, each, returning, running } from './define.js'
import { from, withAndWithout } from './template-forms.js'

const sort = {
  id: 'template-sort',
  title: 'A merge sort that takes any comparator, called with eight',
  unit: 'item',
  units: 500,
  data: (n) =>
    `const items${n} = list(500, (id) => ({ id, ${each(n, (i) => `pad${i}: 0, `, '')}key${n}: random() }))`,
  contenders: {
    'pasted copies': returning(
      '',
      (n) => `sort${n}(items${n})`,
      (n) => `function merge${n}(from, to, start, width) {
        const middle = Math.min(start + width, from.length), end = Math.min(middle + width, from.length)
        for (let at = start, left = start, right = middle; at < end; at++) {
          const takeLeft = left < middle && (right === end || from[left].key${n} - from[right].key${n} <= 0)
          to[at] = takeLeft ? from[left++] : from[right++]
        }
      }
      function sort${n}(items) {
        let from = items.slice(), to = items.slice()
        for (let width = 1; width < items.length; width *= 2) {
          for (let start = 0; start < items.length; start += 2 * width) merge${n}(from, to, start, width)
          const merged = to
          to = from
          from = merged
        }
        return from
      }`,
    ),
    ...withAndWithout(
      returning(from('sort', 'sort'), (n) => `sort(items${n}, (a, b) => a.key${n} - b.key${n})`),
    ),
  },
  targets: atMost('plugin', 1.2, 'pasted copies'),
}

const player = (name, other, worst, beats) => `function ${name}({ score, moves }) {
  if (moves.length === 0) return score
  let best = ${worst}
  for (let i = 0; i < moves.length; i++) {
    const value = ${other}(moves[i])
    if (value ${beats} best) best = value
  }
  return best
}`

const minimax = {
  id: 'template-minimax',
  title: 'Minimax, where each direction calls the other',
  unit: 'position',
  units: 1365,
  data: (
    n,
  ) => `const grow${n} = (depth) => ({ score: below(1000), moves: list(depth > 0 ? 4 : 0, () => grow${n}(depth - 1)) })
    const game${n} = grow${n}(5)`,
  contenders: {
    'two pasted functions': returning(
      `${player('highest', 'lowest', -1000, '>')}\n${player('lowest', 'highest', 1000, '<')}`,
      (n) => `${n % 2 ? 'lowest' : 'highest'}(game${n})`,
    ),
    ...withAndWithout(returning(from('minimax', 'minimax'), (n) => `minimax(game${n}, ${n % 2 === 0})`)),
  },
  targets: atMost('plugin', 1.1, 'two pasted functions'),
}

const stepping = (imports, call) =>
  running(
    imports,
    (n) => `const items = items${n}, ups = ups${n}
    let sum = 0
    for (let i = 0; i < items.length; i++) {
      const up = ups[i], x = items[i]
      sum = (sum + ${call}) | 0
    }
    return sum`,
  )

const choosing = {
  id: 'template-choosing',
  title: 'Choosing an instance of an imported template for each item',
  unit: 'item',
  units: 1024,
  // Without `| 0`, Bun keeps some of these lists as doubles, and a site then takes five times as long for any contender.
  data: (n) =>
    `const items${n} = list(1024, () => below(1000) | 0), ups${n} = list(1024, () => random() < 0.5)`,
  contenders: {
    'a flag': stepping('const step = (up, x) => (up ? x * 3 + 1 : x >> 1)', 'step(up, x)'),
    ...withAndWithout(stepping(from('step', 'step'), 'step({ up })(x)')),
  },
  targets: atMost('plugin', 1.3, 'a flag'),
}

export default [sort, minimax, choosing]
