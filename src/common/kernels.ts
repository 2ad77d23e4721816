/**
 * The code that is copied as text: the file and export of each piece. The build bundles and minifies each
 * into one expression and serves them as `#kernel-text`, so a consumer's bundler cannot change a copy.
 */
export const KERNELS = {
  search: ['order/kernels/copied', 'searchCopy'],
  bounds: ['order/kernels/copied', 'boundsCopy'],
  sift: ['order/kernels/copied', 'siftCopy'],
  compare: ['order/kernels/compare', 'compare'],
  heap: ['order/kernels/heap', 'KeyedHeap'],
  isPlainKey: ['dispatch/plain-key', 'isPlainKey'],
  callable: ['common/check', 'callable'],
} as const

export type KernelName = keyof typeof KERNELS
