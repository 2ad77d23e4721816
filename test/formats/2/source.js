import {
  _,
  allOf,
  arrayOf,
  comparator,
  defineLayer,
  dispatch,
  extremum,
  forward,
  heap,
  is,
  lift,
  match,
  maxBy,
  pointer,
  pointerTo,
  shape,
  sorted,
  template,
  top,
} from 'static-dispatch'

function failure(run) {
  try {
    return run()
  } catch (error) {
    return error.name
  }
}

let calls = 0
export const power = template((x, times) => {
  let product = 1
  for (let i = 0; i < times; i++) product *= x
  return (calls++, product)
})
const step = template(
  { up: [undefined, true] },
  ({ up }) =>
    (x) =>
      up ? x + 1 : x - 1,
)
const stepBy = (up) => step({ up })(5)

const templates = [
  power(2, 3),
  [3].map(power),
  calls,
  [true, undefined].map(stepBy),
  step({})(0),
  failure(() => stepBy(0)),
]

const values = defineLayer({
  items: (map) => map.values(),
  map: (map, fn) => new Map([...map].map(([key, item]) => [key, fn(item)])),
})
const double = (arity, access, data) => shape([arity, access]).update(data, (n) => n * 2)
const owner = { count: 1 }
pointerTo(owner, 'count').value++

const shapes = [
  shape(['list', 'pair']).map([[1, 2]], (n) => n + 1),
  shape('pair').zip([1, 2], [3, 4], (a, b) => a * b),
  shape('list').at([4, 5], 1),
  [...shape([values, 'pair']).map(new Map([['a', [1, 2]]]), (n) => -n)],
  [double('pair', 'value', [1, 2]), double('single', 'pointer', pointer(4)).value],
  lift('pair', (a, b) => a + b)([1, 2], [3, 4]),
  forward('pair', ['a', 'b']).repeat(2),
  owner,
  failure(() => shape('pair').map(null, (n) => n)),
  failure(() => shape('list').zip([1], [], (a) => a)),
]

const files = Array.from({ length: 300 }, (item, id) => ({ id, size: (id * 37) % 101, version: [id % 7] }))
const compare = (a, b) => a[0] - b[0]
const first = (list) => list.slice(0, 4).map(({ id }) => id)
const largest = (list) => [extremum('max', 'size')(list).id, maxBy(list, (file) => file.size).id]
const unique = heap('min', 'size', { unique: true, stable: true })
unique.pushAll([...files, ...files])

const orders = [
  first(sorted('max', 'size')(files)),
  first(
    sorted([
      ['max', 'version', { compare }],
      ['min', 'size'],
    ])(files),
  ),
  first(top('max', 'version', { compare })(files, 4)),
  first(files.slice().sort(comparator([]))),
  [files, files.slice(0, 3), files].map(largest),
  [unique.size, unique.delete(files[0]), unique.has(files[0]), first(unique.drain())],
]

const sum = dispatch()
  .on(
    [['+', ...arrayOf(is.number)]],
    (list) => list.length > 2,
    ([, a, b]) => a + b,
  )
  .on([allOf({ length: 1 }, is.string)], () => 'letter')
  .otherwise(() => 'other')
const name = (key, shift) =>
  match(key, shift)
    .on([{ code: 1 }, true], () => 'A')
    .on([{ code: 1 }, _], ({ code }) => code)
    .exhaustive()

const tables = [
  [['+', 1, 2], ['+', 1], 'x'].map((input) => sum(input)),
  [name({ code: 1 }, true), name({ code: 1 }, 0)],
  failure(() => name(null, true)),
]

export default { templates, shapes, orders, tables }
