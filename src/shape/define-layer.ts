import { callable, hasFields, refuse } from '../common/check'
import { sameLength } from './checks'
import { WRAPPER, type Wrapper } from './layers'
import { METHODS } from './steps'
import type { CustomLayer, Holding, LayerType } from './types/data'

/**
 * How to walk a container of your own. `items` and `map` must visit the items in the same order.
 * @example
 * type Box<T> = { content: T }
 * interface BoxType extends LayerType {
 *   data: Box<this['item']>
 * }
 * const definition: LayerDefinition<BoxType> = {
 *   items: (box) => [box.content],
 *   map: (box, fn) => ({ content: fn(box.content) }),
 * }
 */
export interface LayerDefinition<Type extends LayerType> {
  /** What the container holds, in order. */
  items: <T>(data: Holding<Type, T>) => Iterable<T>
  /** A new container with each item replaced. */
  map: <T, U>(data: Holding<Type, T>, fn: (item: T) => U) => Holding<Type, U>
  /** Replaces the items in place and returns the container. Without it, `update` uses `map`. */
  update?: <T>(data: Holding<Type, T>, fn: (item: T) => T) => Holding<Type, T>
  /** Combines two containers. Without it, items are paired by position. */
  zip?: <A, B, U>(a: Holding<Type, A>, b: Holding<Type, B>, fn: (a: A, b: B) => U) => Holding<Type, U>
}

/**
 * Makes a layer of a container of your own, to use in a layout like a built-in one.
 * @example
 * type Ref<T> = { current: T }
 * interface RefType extends LayerType {
 *   data: Ref<this['item']>
 * }
 * const ref = defineLayer<RefType>({
 *   items: (data) => [data.current],
 *   map: (data, fn) => ({ current: fn(data.current) }),
 * })
 * shape(['list', ref]).map([{ current: 1 }], String) // => [{ current: '1' }]
 */
export function defineLayer<Type extends LayerType>(definition: LayerDefinition<Type>): CustomLayer<Type>
/* @__NO_SIDE_EFFECTS__ */
export function defineLayer(definition: LayerDefinition<LayerType>): object {
  if (!hasFields(definition)) refuse('A layer definition must be an object', definition)
  const zipByPosition: typeof definition.zip = <A, B, U>(a: unknown, b: unknown, fn: (a: A, b: B) => U) => {
    const others = [...items<B>(b)]
    sameLength([...items(a)].length, others.length)
    let i = 0
    return map(a, (item: A) => fn(item, others[i++]))
  }
  const { items, map, update = map, zip = zipByPosition } = definition
  const methods = Object.freeze({ items, map, update, zip })
  for (const [name, method] of Object.entries(methods)) callable(method, `A layer's ${name}`)
  const wrapper: Wrapper = (inner) => ({
    map: (data, fn) => map(data, (item) => inner.map(item, fn)),
    update: (data, fn) => update(data, (item) => inner.update(item, fn)),
    zip: (a, b, fn) => zip(a, b, (x, y) => inner.zip(x, y, fn)),
    some(data, fn) {
      for (const item of items(data)) if (inner.some(item, fn)) return true
      return false
    },
  })
  return Object.freeze(Object.defineProperty({ [WRAPPER]: wrapper }, METHODS, { value: methods }))
}
