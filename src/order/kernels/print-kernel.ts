import { kernels, text } from '#kernel-text'
import type { KernelName } from './modes'
import { Flag, type Mode } from './rank'

/** Prints a private kernel that serves these modes, or any if none is given. A scan also serves them `Streamed`. */
export function printKernel(name: KernelName, modes: readonly Mode[]): string {
  const { general, byMode, isScan } = kernels[name]
  const isSpecial = modes.length > 0 && modes.every((mode) => mode in byMode)
  const all = isScan ? modes.flatMap((mode) => [mode, mode | Flag.Streamed]) : modes
  const made = isSpecial
    ? all.map((mode, i) => (i < all.length - 1 ? `m===${mode}?${byMode[mode]}:` : byMode[mode])).join('')
    : `(${general})(m)`
  return isScan ? `m=>(${text.behindCaller})(${made},${text.stream})` : `m=>(${made})`
}
