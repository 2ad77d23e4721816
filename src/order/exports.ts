export { comparator } from './comparator'
export { opposite } from './direction'
export { extent } from './extent'
export { extremum, extremumIndex } from './extremum'
export { heap } from './heap'
export { maxBy, minBy } from './min-max-by'
export { sorted } from './sorted'
export { top } from './top'
export type { Extremum } from './types/extremum'
export type {
  Comparator,
  FindBest,
  FindExtent,
  FindIndex,
  FindOwnBest,
  FindTop,
  SortItems,
} from './types/functions'
export type { Heap, HeapOptions, UniqueHeap } from './types/heap'
export type { By, ComparedRule, Comparing, Direction, Key, Opposite, Rule } from './types/keys'
export type { ItemFor } from './types/sources'
export type { ItemOf, OrNone } from './types/items'
