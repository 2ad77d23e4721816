import {
  _,
  comparator,
  dispatch,
  extent,
  extremum,
  extremumIndex,
  fuse,
  heap,
  instanceOf,
  is,
  maxBy,
  minBy,
  NoMatchError,
  not,
  oneOf,
  select,
  template,
  top,
  when,
} from 'static-dispatch'

function failure(run) {
  try {
    return run()
  } catch (error) {
    return error instanceof NoMatchError ? 'NoMatchError' : error.name
  }
}

const scale = template(
  { negate: [false, true], by: [1, 10] },
  ({ negate, by }) =>
    (x) =>
      (negate ? -x : x) * by,
)
const AXES = { Kind: [Uint8Array, Float64Array], mode: ['wrap', 'half'] }
const store = template(
  AXES,
  ({ Kind, mode }) =>
    (x) =>
      Kind.of(select(mode, { wrap: x, half: x / 2 }))[0],
)
const pruned = template(
  { up: [false, true] },
  ({ up }) =>
    (x) =>
      up ? x + 1 : x - 1,
)

const templates = [
  [false, true].flatMap((negate) => [1, 10].map((by) => scale({ negate, by })(3))),
  AXES.Kind.flatMap((Kind) => AXES.mode.map((mode) => store({ Kind, mode })(301))),
  pruned({ up: true })(1),
  failure(() => scale({ negate: true, by: 5 })),
]

// Long enough for a private kernel, with ties and missing keys.
const items = Array.from({ length: 300 }, (item, id) => ({
  id,
  score: id % 11 === 0 ? null : (id * 37) % 101,
  group: 'abc'[id % 3],
}))
const ids = (list) => list.slice(0, 6).map(({ id }) => id)
const drained = (queue) => (
  queue.pushAll(items),
  queue.push({ id: -1, score: 50 }),
  [queue.pop().id, ids(queue.drain())]
)
const inDirection = (direction) => extremum(direction, 'score')(items).id

const orders = [
  extremum('max', 'score')(items).id,
  extremum('min')(Float64Array.from(items, ({ id }) => (id * 7 + 3) % 50)),
  extremum([
    ['max', 'group'],
    ['min', 'score'],
  ])(items).id,
  ['min', 'max'].map(inDirection),
  extremumIndex('min', (item) => item.score)(new Set(items)),
  ids(extent('score')(items)),
  ids(top('max', 'score')(items, 4)),
  ids(
    top([
      ['min', 'group'],
      ['max', 'score'],
    ])(items, 4),
  ),
  ids(items.slice().sort(comparator('max', 'score'))),
  ids(
    items.slice().sort(
      comparator([
        ['max', 'group'],
        ['min', 'score'],
      ]),
    ),
  ),
  drained(heap('min', 'score', { stable: true })),
  drained(heap('max', (item) => item.id)),
  drained(
    heap([
      ['max', 'score'],
      ['min', 'id'],
    ]),
  ),
  [
    maxBy(items, (item) => item.score).id,
    minBy(items, (item) => item.score).id,
    minBy(items.slice(0, 3), 'score').id,
  ],
  failure(() => extremum('max', 'score')(5)),
]

const fused = fuse([(x) => x + 1, (x) => x * 2, String])(4)

const describe = dispatch()
  .on([{ kind: 'circle' }, is.number], ({ r }, n) => r * n)
  .on([oneOf('a', 'b'), not(null)], (letter) => letter)
  .on([instanceOf(Date), _], () => 'date')
  .on([when((n) => n > 9), _], () => 'large')
  .exhaustive()
const byTag = dispatch()
  .cases('kind', { circle: () => 1, square: () => 4 })
  .otherwise(() => 0)

const tables = [
  [describe({ kind: 'circle', r: 2 }, 3), describe('b', 0), describe(new Date(0), 0), describe(10, 0)],
  failure(() => describe('a', null)),
  ['circle', 'square', 'line'].map((kind) => byTag({ kind })),
]

export default { templates, orders, fused, tables }
