/** Finds the operations of a layout, and makes them the first time. */
import { canCompile } from '#engine'
import { refuse } from '../common/check'
import { Limit } from '../common/limits'
import { seekItem, seekLeaf, type Seek } from './at'
import { commonWalks } from './common-walks'
import { arrayWalks, pairWalks, pointerWalks, WRAPPER, type Walks, type Wrapper } from './layers'
import { operations, type Operations } from './operations'
import { withPrivateLoops } from './private-loops'
import { sizeOf, type Step } from './steps'

const enum Cached {
  Layouts = 1000,
}

/** A cached layout, with links to the layouts that put one more layer around it. */
interface Node {
  readonly operations: Operations
  readonly steps: readonly Step[]
  readonly seek: Seek
  readonly outer: Map<unknown, Node>
}

const nodeFor = (walks: Walks, steps: readonly Step[], seek: Seek): Node => {
  const shared = operations(walks, seek)
  return {
    operations: canCompile ? withPrivateLoops(shared, steps, operationsOf) : shared,
    steps,
    seek,
    outer: new Map(),
  }
}

const around = (inner: Node, step: Step, wrapper: Wrapper, walks = wrapper(inner.operations)): Node => {
  const size = step === 'list' && sizeOf(inner.steps)
  // A layer hands its second argument on unread, so its `some` carries a cursor as well as a callback.
  const seek = size ? seekItem(inner.seek, size) : wrapper({ some: inner.seek } as never).some
  return nodeFor(walks, [step, ...inner.steps], seek as Seek)
}

/** The operations of a layout. With no loop on the way, V8 can fold a common one that is written at the call. */
export const operationsOf = (layout: unknown): Operations =>
  !Array.isArray(layout)
    ? ofLayer(layout)
    : layout.length === 2
      ? ofTwo(layout[0], layout[1])
      : wrapAll(layout).operations

// These four never leave the cache.
const leaf = /* @__PURE__ */ (() => nodeFor(commonWalks(false, false), [], seekLeaf))()
const pair = /* @__PURE__ */ (() => around(leaf, 2, pairWalks, commonWalks(true, false)))()
const cell = /* @__PURE__ */ (() => around(leaf, 'pointer', pointerWalks, commonWalks(false, true)))()
const cells = /* @__PURE__ */ (() => around(cell, 2, pairWalks, commonWalks(true, true)))()

let cached = 0

const grow = (inner: Node, layer: unknown): Node => {
  const custom = (layer as { [WRAPPER]?: Wrapper } | null)?.[WRAPPER]
  const width = layer as number
  const wrapper: Wrapper = custom
    ? custom
    : layer === 'pointer'
      ? pointerWalks
      : layer === 2
        ? pairWalks
        : layer === 'list' || (Number.isInteger(width) && width > 2 && width <= Limit.Width)
          ? (walks) => arrayWalks(walks, +width || 0)
          : refuse(
              'A layer must be "single", "pair", "value", "pointer", "list", a width from 2 to 16 or made by defineLayer',
              layer,
            )
  if (++cached > Cached.Layouts) {
    cached = 0
    for (const root of [leaf, pair, cell, cells]) root.outer.clear()
  }
  const node = around(inner, layer as Step, wrapper)
  inner.outer.set(layer, node)
  return node
}

const wrap = (inner: Node, layer: unknown): Node => {
  if (layer === 'single' || layer === 'value') return inner
  if (layer === 'pair') layer = 2
  if (layer === 2 && inner === cell) return cells
  if (inner === leaf && (layer === 2 || layer === 'pointer')) return layer === 2 ? pair : cell
  return inner.outer.get(layer) ?? grow(inner, layer)
}

const wrapAll = (layout: unknown[]): Node => {
  if (layout.length > Limit.Layers) refuse('A layout may have at most 8 layers', layout.length, RangeError)
  let node = leaf
  for (let i = layout.length; i-- > 0;) node = wrap(node, layout[i])
  return node
}

// Both are small, because all that a call site inlines, the callback included, shares one budget.
const ofLayer = (layer: unknown): Operations =>
  (layer === 'pair' ? pair : layer === 'pointer' ? cell : layer === 'single' ? leaf : wrap(leaf, layer))
    .operations

const ofTwo = (outer: unknown, inner: unknown): Operations => {
  const isPair = outer === 'pair'
  const isPointer = inner === 'pointer'
  const isCommon = (isPair || outer === 'single') && (isPointer || inner === 'value')
  const common = isPair ? (isPointer ? cells : pair) : isPointer ? cell : leaf
  return (isCommon ? common : wrapAll([outer, inner])).operations
}

/** Whether data of this layout is its own only leaf. */
export const isBare = (found: Operations): boolean => found === leaf.operations
