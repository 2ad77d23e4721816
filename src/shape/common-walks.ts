import type { Callable } from '../common/check'
import { callback, lengthOf, read, sameLength, type Cell } from './checks'
import type { Walks } from './layers'

/**
 * The walks of the four layouts of an arity and an access. They branch on flags so that all four are closures of
 * one function: a call site that meets them all still has one target, which V8 inlines with its callback.
 */
export const commonWalks = (isPair: boolean, isPointer: boolean): Walks<Cell & Cell[]> => {
  const visit = (leaf: unknown, fn: Callable): unknown => (callback(fn), fn(leaf))
  const combine = (a: unknown, b: unknown, fn: Callable): unknown => (callback(fn), fn(a, b))
  const map = (data: Cell, fn: Callable): unknown =>
    isPointer ? { value: visit(read(data), fn) } : visit(data, fn)
  const update = (data: Cell, fn: Callable): unknown =>
    isPointer ? ((data.value = visit(read(data), fn)), data) : visit(data, fn)
  const zip = (a: Cell, b: Cell, fn: Callable): unknown =>
    isPointer ? { value: combine(read(a), read(b), fn) } : combine(a, b, fn)
  const some = (data: Cell, fn: Callable): boolean => !!visit(isPointer ? read(data) : data, fn)
  return {
    map: (data, fn) => (isPair ? (lengthOf(data, 2), [map(data[0], fn), map(data[1], fn)]) : map(data, fn)),
    update: (data, fn) =>
      isPair ? (lengthOf(data, 2), [update(data[0], fn), update(data[1], fn)]) : update(data, fn),
    zip: (a, b, fn) =>
      isPair
        ? (sameLength(lengthOf(a, 2), b?.length), [zip(a[0], b[0], fn), zip(a[1], b[1], fn)])
        : zip(a, b, fn),
    some: (data, fn) =>
      isPair ? (lengthOf(data, 2), some(data[0], fn) || some(data[1], fn)) : some(data, fn),
  }
}
