import { loops, text } from '#kernel-text'
import { withFlag, type ScanName } from './modes'
import { Flag, type Mode } from './rank'

/** Prints a private scan kernel that serves these modes, for arrays and for other iterables. */
export function printScan(name: ScanName, modes: readonly Mode[]): string {
  const all = withFlag(modes, Flag.Streamed)
  const choices = all.map((mode, i) =>
    i < all.length - 1 ? `m===${mode}?${loops[name][mode]}:` : loops[name][mode],
  )
  return `m=>(${text.behindCaller})(${choices.join('')})`
}
