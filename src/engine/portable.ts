/** What `#engine` means in the portable build: there is no private copy, so everyone shares the library's code. */
import type * as Codegen from './codegen'

/** Test it before anything that only prints code: the portable build then leaves that out. */
export const canCompile: boolean = false

export const compile: typeof Codegen.compile = () => undefined
export const copyFor: typeof Codegen.copyFor = () => undefined
