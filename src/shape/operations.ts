import type { Callable } from '../common/check'
import { leafAt, type Seek } from './at'
import { callback } from './checks'
import type { Walks } from './layers'

export interface Operations extends Walks {
  each(data: unknown, fn: Callable): void
  reduce(data: unknown, fn: Callable, start: unknown): unknown
  leaves(data: unknown): unknown[]
  every(data: unknown, fn: Callable): boolean
  at(data: unknown, index: number): unknown
}

/** Completes a layout's walks into the operations that `shape` returns. */
export const operations = ({ map, update, zip, some }: Walks, seek: Seek): Operations => {
  const reduce = (data: unknown, fn: Callable, total: unknown): unknown => {
    callback(fn)
    some(data, (leaf) => void (total = fn(total, leaf)))
    return total
  }
  return Object.freeze<Operations>({
    map,
    update,
    zip,
    some,
    reduce,
    each(data, fn) {
      callback(fn)
      some(data, (leaf) => void fn(leaf))
    },
    every(data, fn) {
      callback(fn)
      return !some(data, (leaf) => !fn(leaf))
    },
    leaves(data) {
      const leaves: unknown[] = []
      some(data, (leaf) => void leaves.push(leaf))
      return leaves
    },
    at: (data, index) => leafAt(seek, data, index),
  })
}
