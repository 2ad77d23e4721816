export * from './shape/exports'
export * from './order/exports'
export * from './dispatch/exports'
export * from './dispatch/match-exports'

// Templates
export { template } from './template/template'
export type { Choice } from './template/types/choice'
