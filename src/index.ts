// Shapes: single or pair, value or pointer
export { defineLayer, type LayerDefinition } from './shape/define-layer'
export { forward } from './shape/forward'
export { lift } from './shape/lift'
export { pointer, pointerTo } from './shape/pointer'
export { shape } from './shape/shape'
export type { Forwarded, Shape } from './shape/types/operations'
export type { Access, Arity, CustomLayer, Data, Layer, LayerType, Layout, Pointer } from './shape/types/data'

// Order: min or max
export { comparator } from './order/comparator'
export { opposite } from './order/direction'
export { extent } from './order/extent'
export { extremum, extremumIndex } from './order/extremum'
export type { Extremum } from './order/types/extremum'
export type { Heap, HeapOptions } from './order/types/functions'
export { heap } from './order/heap'
export { maxBy, minBy } from './order/min-max-by'
export { top } from './order/top'
export type { By, Direction, Key, Opposite, Rule } from './order/types/keys'

// Dispatch tables
export { dispatch } from './dispatch/dispatch'
export { fuse } from './dispatch/fuse/fuse'
export { NoMatchError } from './dispatch/no-match-error'
export type { Pattern } from './dispatch/types/pattern'
export { _, instanceOf, is, not, oneOf, when } from './dispatch/patterns'
export { select } from './dispatch/select'
export type { DispatchBuilder, DispatchTable } from './dispatch/types/table'

// Templates
export { template } from './template/template'
export type { Choice } from './template/types/choice'
