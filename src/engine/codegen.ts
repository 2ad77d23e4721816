/** What `#engine` means in the codegen build: here is a private copy of this text. */
export const canCompile: boolean = true

export { compile } from './compile'
export { copyFor } from './copies'
