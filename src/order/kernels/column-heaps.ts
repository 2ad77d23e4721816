/** The column heaps as kernels. They have no modes; a private copy only keeps apart the columns that each meets. */
import { ColumnHeap } from './column-heap'
import type { Kernel } from './rank'
import { UniqueHeap } from './unique-heap'

export const columnHeap: Kernel<typeof ColumnHeap> = () => ColumnHeap
export const uniqueHeap: Kernel<typeof ColumnHeap> = () => UniqueHeap
