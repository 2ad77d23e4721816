/** Seeded layouts and data for comparing builds, and a record of all that a program does to the data. */
import { seeded } from '../support/seeded.js'

/** A layer named in a layout as `'box'`. Its `map` passes an index too, which must not reach a callback. */
export const BOX = `{ items: (box) => box.content, map: (box, fn) => ({ content: box.content.map(fn) }) }`

export const FIXED_LAYERS = ['single', 'value', 'pair', 'pair', 'pointer', 'pointer', 2, 3, 5]
export const LAYERS = [...FIXED_LAYERS, 'list', 'list', 'list', 'box']

const WRONG = [null, undefined, 7, 'ab', {}, [], [1], [1, 2, 3, 4, 5, 6], { value: undefined }]

/** Data of a layout, in which about one container in `odds` is something else. */
export function dataOf(
  layout,
  random,
  { odds, leaf = () => random.below(10), length = () => random.below(4) },
) {
  const make = ([layer, ...inner], depth) => {
    if (layer === undefined) return leaf()
    const item = () => make(inner, depth + 1)
    if (layer === 'single' || layer === 'value') return make(inner, depth)
    if (layer === 'box') return { content: random.times(2, item) }
    if (random.below(odds) === 0 && !inner.includes('box')) return structuredClone(random.pick(WRONG))
    if (layer === 'pointer') return { value: item() }
    return random.times(layer === 'list' ? length(depth) : layer === 'pair' ? 2 : layer, item)
  }
  return make(layout, 0)
}

/** The engine words these, with the names that the code happens to use. */
const NATIVE = /is not a function|is not iterable/

/** Runs `program(watch, note, random)`, and gives its result or error after every read, write and note. */
export function record(seed, program) {
  const log = []
  const paths = new WeakMap()
  const show = (value) =>
    JSON.stringify(
      value,
      (_, each) =>
        paths.get(each) ??
        (typeof each === 'function' ? 'function' : each === undefined ? 'undefined' : each),
    )
  const note = (...values) => (log.push(`note ${show(values)}`), values.at(-1))
  const watch = (value, path) => {
    if (typeof value !== 'object' || value === null) return value
    const proxy = new Proxy(value, {
      get: (_, key) => (
        key !== 'toJSON' && log.push(`get ${path}.${String(key)}`),
        watch(value[key], `${path}.${String(key)}`)
      ),
      set: (_, key, item) => (log.push(`set ${path}.${key} ${show(item)}`), Reflect.set(value, key, item)),
    })
    paths.set(proxy, path)
    return proxy
  }
  try {
    log.push(`gave ${show(program(watch, note, seeded(seed)))}`)
  } catch (error) {
    // Compiled code hands bad data to the library, which reads it again to describe it.
    return [...new Set(log), `threw ${error.name}: ${NATIVE.exec(error.message)?.[0] ?? error.message}`]
  }
  return log
}
