// Shapes: single or pair, value or pointer
export { defineLayer, type LayerDefinition } from './shape/define-layer'
export { forward } from './shape/forward'
export { lift } from './shape/lift'
export { pointer, pointerTo } from './shape/pointer'
export { shape } from './shape/shape'
export type { Forwarded, ForwardedMember, Shape, ShapeAt } from './shape/types/operations'
export type { ShapeUpdate, Updated } from './shape/types/update'
export type { Access, Arity, CustomLayer, Data, Layer, LayerType, Layout, Pointer } from './shape/types/data'

// Order: min or max
export { comparator } from './order/comparator'
export { opposite } from './order/direction'
export { extent } from './order/extent'
export { extremum, extremumIndex } from './order/extremum'
export { heap } from './order/heap'
export { maxBy, minBy } from './order/min-max-by'
export { sorted } from './order/sorted'
export { top } from './order/top'
export type { Extremum } from './order/types/extremum'
export type {
  Comparator,
  FindBest,
  FindExtent,
  FindIndex,
  FindOwnBest,
  FindTop,
  SortItems,
} from './order/types/functions'
export type { Heap, HeapOptions, UniqueHeap } from './order/types/heap'
export type { By, ComparedRule, Comparing, Direction, Key, Opposite, Rule } from './order/types/keys'
export type { ItemFor } from './order/types/sources'
export type { ItemOf, OrNone } from './order/types/items'

// Match and dispatch tables
export { match } from './dispatch/match'
export { allOf, arrayOf } from './dispatch/more-patterns'
export { dispatch } from './dispatch/dispatch'
export { fuse } from './dispatch/fuse/fuse'
export { NoMatchError } from './dispatch/no-match-error'
export type { Matcher, Pattern } from './dispatch/types/pattern'
export { _, instanceOf, is, not, oneOf, when } from './dispatch/patterns'
export { select } from './dispatch/select'
export type { DispatchBuilder, DispatchTable } from './dispatch/types/table'
export type { DispatchResult } from './dispatch/types/result'
export type { MatchBuilder } from './dispatch/types/match'

// Templates
export { template } from './template/template'
export type { Choice } from './template/types/choice'
