import { joined } from '../output/assemble'
import type { Rewrite } from '../output/writer'

const REPEATS = 4

/**
 * Writes the body of a `for (;; step)` loop out several times, for the library's kernels. V8 checks the stack, and
 * so the array, once per pass, which costs as much as the work on an item.
 */
export const repeatBody: Rewrite = (node, writer) => {
  if (node.type !== 'ForStatement' || node.init || node.test || !node.update) return undefined
  const { update, body } = node
  const passes = Array.from({ length: REPEATS }, (_, i) => [
    i > 0 ? [writer.expression(update), ';'] : '',
    writer.write(body),
  ])
  return ['for (;; ', writer.write(update), ') {', joined(passes, ';'), '}']
}
