/** Nests the rows of a `match` under the tests that they share, so that none is made twice. */
import { Check } from '../../dispatch/check-kind'
import type { Part } from '../output/assemble'
import type { Conditions } from './match-conditions'
import { agrees, headsOf, rivalOf, type Probe } from './match-probes'

/** A row with no predicate or guard, so that it cannot be told in which order such rows are tried. */
export interface Branch {
  /** What is left to test. */
  readonly probes: readonly Probe[]
  readonly result: Part
}

const agreesWith = (probe: Probe, { probes }: Branch): boolean | undefined =>
  agrees(probe, rivalOf(probe, probes))

/** A probe to nest under: each later branch either needs it to pass as well, or cannot match if it does. */
function dividerOf({ probes }: Branch, later: readonly Branch[]): Probe | undefined {
  const dividers = headsOf(probes).filter((head) =>
    later.every((branch) => agreesWith(head, branch) !== undefined),
  )
  const shared = dividers.find((head) => later.some((branch) => agreesWith(head, branch)))
  // One that is not shared still spares the later rows, once it has passed and another probe fails.
  return shared ?? (probes.length > 1 && later.length > 0 ? dividers[0] : undefined)
}

function without(passed: Probe, { probes, result }: Branch): Branch {
  const own = rivalOf(passed, probes)
  return { probes: probes.filter((probe) => probe !== own), result }
}

/** An expression for the result of the first branch that matches. It may hold `miss` many times. */
export function printTree(all: readonly Branch[], miss: Part, conditions: Conditions): Part {
  const parts: Part[] = []
  for (let branches = all; branches.length > 0;) {
    const [first, ...later] = branches
    const array = headsOf(first.probes).find(
      (head) =>
        head.test.kind === Check.IsArray &&
        !conditions.knowsArray(head) &&
        later.every(({ probes }) => rivalOf(head, probes)),
    )
    if (array && later.length > 0) {
      const [isArray, inner] = conditions.ifArray(array)
      return [parts, isArray, ' ? (', printTree(branches, miss, inner), ') : ', miss]
    }

    const divider = dividerOf(first, later)
    branches = later.filter((branch) => !divider || !agreesWith(divider, branch))
    const below = branches.map(({ probes }) => probes)
    if (divider) {
      const inside = [first, ...later.filter((branch) => agreesWith(divider, branch))]
      const condition = conditions.print([divider], below)
      const rests = inside.map((branch) => without(divider, branch))
      parts.push(condition, ' ? (', printTree(rests, miss, conditions.nested()), ') : ')
    } else parts.push(conditions.print(first.probes, below), ' ? ', first.result, ' : ')
  }
  return [parts, miss]
}
