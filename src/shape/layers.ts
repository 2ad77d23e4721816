import type { Callable } from '../common/check'
import { lengthOf, read, sameLength, type Cell } from './checks'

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

export const pointerWalks = ({ map, update, zip, some }: Walks): Walks<Cell> => ({
  map: (data, fn) => ({ value: map(read(data), fn) }),
  update: (data, fn) => ((data.value = update(read(data), fn)), data),
  zip: (a, b, fn) => ({ value: zip(read(a), read(b), fn) }),
  some: (data, fn) => some(read(data), fn),
})

// Written out rather than looped, so that the engine can inline it and drop the array.
export const pairWalks = ({ map, update, zip, some }: Walks): Walks<unknown[]> => ({
  map: (data, fn) => (lengthOf(data, 2), [map(data[0], fn), map(data[1], fn)]),
  update: (data, fn) => (lengthOf(data, 2), [update(data[0], fn), update(data[1], fn)]),
  zip: (a, b, fn) => (sameLength(lengthOf(a, 2), b?.length), [zip(a[0], b[0], fn), zip(a[1], b[1], fn)]),
  some: (data, fn) => (lengthOf(data, 2), some(data[0], fn) || some(data[1], fn)),
})

/** The walks of a tuple, or of a list when `width` is 0. */
export const arrayWalks = ({ map, update, zip, some }: Walks, width: number): Walks<unknown[]> => {
  const rebuild = (walk: Walks['map']) => (data: unknown[], fn: Callable) => {
    const length = lengthOf(data, width)
    const count = width || length
    const built = new Array<unknown>(count)
    for (let i = 0; i < count; i++) built[i] = walk(data[i], fn)
    return built
  }
  return {
    map: rebuild(map),
    update: rebuild(update),
    zip(a, b, fn) {
      const length = lengthOf(a, width)
      sameLength(length, b?.length)
      const count = width || length
      const built = new Array<unknown>(count)
      for (let i = 0; i < count; i++) built[i] = zip(a[i], b[i], fn)
      return built
    },
    some(data, fn) {
      const length = lengthOf(data, width)
      for (let i = 0, count = width || length; i < count; i++) if (some(data[i], fn)) return true
      return false
    },
  }
}
