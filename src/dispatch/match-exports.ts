export { match } from './match'
export { allOf, arrayOf } from './more-patterns'
