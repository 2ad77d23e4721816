import { callable, hasFields, refuse, type Callable } from '../common/check'

/** The four ways through data of one layout. Every other operation is built from these. */
export interface Walks<Data = unknown> {
  map(data: Data, fn: Callable): unknown
  update(data: Data, fn: Callable): unknown
  zip(a: Data, b: Data, fn: Callable): unknown
  some(data: Data, fn: Callable): boolean
}

/** A layer turns the walks of what it holds into its own. */
export type Wrapper = (inner: Walks) => Walks

/** Where a custom layer keeps its wrapper. Registered, so that every entry and module format agrees on it. */
export const WRAPPER = /* @__PURE__ */ Symbol.for('static-dispatch.layer')

type Cell = { value: unknown }

export const callback = (fn: Callable): unknown => typeof fn === 'function' || callable(fn, 'The callback')

// Where V8 knows the data's shape this folds to `true`. A plain test would leave a branch to the error, and
// that stops V8 from peeling the caller's loop.
const hasValue = (data: Cell): boolean => {
  try {
    return 'value' in data
  } catch {
    return false
  }
}

const checked = (data: Cell): Cell =>
  hasFields(data) ? data : refuse('A pointer must be an object with a value', data)

// Small, since a zip of two pairs of pointers inlines it four times.
const read = (data: Cell): unknown => (hasValue(data) ? data : checked(data)).value

const row = (data: unknown[], width: number): unknown[] =>
  data !== null && data !== undefined && data.length >= width
    ? data
    : refuse(`The data must be an array${width ? ` of ${width}` : ''}`, data)

/** Refuses to zip two containers that hold different numbers of items. */
export const sameLength = (a: number, b: number): void => {
  if (a !== b) refuse('Zipped lists must have equal lengths', [a, b], RangeError)
}

const visit = (leaf: unknown, fn: Callable): unknown => (callback(fn), fn(leaf))

export const leafWalks: Walks = {
  map: visit,
  update: visit,
  zip: (a, b, fn) => (callback(fn), fn(a, b)),
  some: (leaf, fn) => !!visit(leaf, fn),
}

export const pointerWalks = ({ map, update, zip, some }: Walks): Walks<Cell> => ({
  map: (data, fn) => ({ value: map(read(data), fn) }),
  update: (data, fn) => {
    data.value = update(read(data), fn)
    return data
  },
  zip: (a, b, fn) => ({ value: zip(read(a), read(b), fn) }),
  some: (data, fn) => some(read(data), fn),
})

// Written out rather than looped, so that the engine can inline it and drop the array.
export const pairWalks = ({ map, update, zip, some }: Walks): Walks<unknown[]> => ({
  map: (data, fn) => [map(row(data, 2)[0], fn), map(data[1], fn)],
  update: (data, fn) => [update(row(data, 2)[0], fn), update(data[1], fn)],
  zip: (a, b, fn) => {
    sameLength(row(a, 2).length, b?.length)
    return [zip(a[0], b[0], fn), zip(a[1], b[1], fn)]
  },
  some: (data, fn) => some(row(data, 2)[0], fn) || some(data[1], fn),
})

/** The walks of a tuple, or of a list when `width` is 0. */
export const arrayWalks = ({ map, update, zip, some }: Walks, width: number): Walks<unknown[]> => {
  const count = (data: unknown[]): number => (row(data, width), width || data.length)
  const build = (length: number, itemAt: (i: number) => unknown): unknown[] => {
    const built = new Array<unknown>(length)
    for (let i = 0; i < length; i++) built[i] = itemAt(i)
    return built
  }
  return {
    map: (data, fn) => build(count(data), (i) => map(data[i], fn)),
    update: (data, fn) => build(count(data), (i) => update(data[i], fn)),
    zip: (a, b, fn) => {
      sameLength(row(a, width).length, b?.length)
      return build(count(a), (i) => zip(a[i], b[i], fn))
    },
    some: (data, fn) => {
      for (let i = 0, length = count(data); i < length; i++) if (some(data[i], fn)) return true
      return false
    },
  }
}
