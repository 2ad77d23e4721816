import type { KernelName } from '../common/kernels'

/** Each kernel as one self-contained expression. Made by `tsup.config.ts`. */
declare const text: Readonly<Record<KernelName, string>>
export default text
