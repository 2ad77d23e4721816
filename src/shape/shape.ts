import { refuse } from '../common/check'
import { Limit } from '../common/limits'
import { arrayWalks, leafWalks, pairWalks, pointerWalks, WRAPPER, type Walks, type Wrapper } from './layers'
import { operations, type Operations } from './operations'
import type { Shape } from './types/operations'
import type { Layout } from './types/data'

const enum Cached {
  Layouts = 1000,
}

/** A cached layout, with links to the layouts that put one more layer around it. */
interface Node {
  readonly operations: Operations
  pair: Node | undefined
  pointer: Node | undefined
  readonly others: Map<unknown, Node>
}

const nodeFor = (walks: Walks): Node => ({
  operations: operations(walks),
  pair: undefined,
  pointer: undefined,
  others: new Map(),
})

const leaf = /* @__PURE__ */ nodeFor(leafWalks)
let cached = 0

const grow = (walks: Walks): Node => {
  if (++cached > Cached.Layouts) {
    cached = 0
    leaf.pair = leaf.pointer = undefined
    leaf.others.clear()
  }
  return nodeFor(walks)
}

const wrapRare = (inner: Node, layer: unknown): Node => {
  const custom = (layer as { [WRAPPER]?: Wrapper } | null)?.[WRAPPER]
  const width = layer as number
  const node = grow(
    custom
      ? custom(inner.operations)
      : layer === 'list' || (Number.isInteger(width) && width > 2 && width <= Limit.Width)
        ? arrayWalks(inner.operations, +width || 0)
        : refuse(
            'A layer must be "single", "pair", "value", "pointer", "list", a width from 2 to 16 or made by defineLayer',
            layer,
          ),
  )
  inner.others.set(layer, node)
  return node
}

const wrapAny = (inner: Node, layer: unknown): Node =>
  layer === 'pair' || layer === 2
    ? (inner.pair ??= grow(pairWalks(inner.operations)))
    : layer === 'pointer'
      ? (inner.pointer ??= grow(pointerWalks(inner.operations)))
      : layer === 'single' || layer === 'value'
        ? inner
        : (inner.others.get(layer) ?? wrapRare(inner, layer))

// The common layers have fields of their own: a `Map` lookup would cost more than the operation it finds.
// Small, because all that a call site inlines, the callback included, shares one budget.
const wrap = (inner: Node, layer: unknown): Node =>
  (layer === 'pair' ? inner.pair : layer === 'pointer' ? inner.pointer : undefined) ?? wrapAny(inner, layer)

const wrapAll = (layout: unknown[]): Node => {
  if (layout.length > Limit.Layers) refuse('A layout may have at most 8 layers', layout.length, RangeError)
  let node = leaf
  for (let i = layout.length; i-- > 0;) node = wrap(node, layout[i])
  return node
}

/** The untyped operations of a layout. With no loop on the way, V8 can fold a layout that is written at the call. */
export const operationsOf = (layout: unknown): Operations =>
  (!Array.isArray(layout)
    ? wrap(leaf, layout)
    : layout.length === 2
      ? wrap(wrap(leaf, layout[1]), layout[0])
      : wrapAll(layout)
  ).operations

// Constants, since V8 cannot fold the fields that `wrap` reads: those change when the cache is emptied.
const ofPair = /* @__PURE__ */ operationsOf('pair')
const ofPointer = /* @__PURE__ */ operationsOf('pointer')

/** Whether data of this layout is its own only leaf. */
export const isBare = (found: Operations): boolean => found === leaf.operations

/**
 * The operations for one layout. The layout alone decides what a leaf is. Cheap enough to call in a hot
 * function.
 * @throws TypeError for an unknown layer, RangeError for more than 8 layers.
 * @example
 * function double<A extends Arity>(arity: A, data: Data<A, number>) {
 *   return shape(arity).map(data, (n) => n * 2)
 * }
 * double('single', 1) // => 2
 * double('pair', [1, 2]) // => [2, 4]
 */
/* @__NO_SIDE_EFFECTS__ */
export function shape<const L extends Layout>(layout: L): Shape<L> {
  return (layout === 'pair' ? ofPair : layout === 'pointer' ? ofPointer : operationsOf(layout)) as Shape<L>
}
