/** The tests of a `match`'s row as they are printed, and how those of two rows bear on each other. */
import { Check } from '../../dispatch/check-kind'
import { isPlainKey } from '../../dispatch/plain-key'
import { isBelow } from '../../dispatch/table/plan'
import type { Test } from '../../dispatch/table/read-row'

export interface Probe {
  readonly test: Test
  /** Earlier probes of the row vouch for the owners of this many keys of the test's place. */
  readonly depth: number
}

/**
 * A test of literals that also shows the value at `place` to have fields, since a primitive would give
 * `undefined`. It saves a test of `typeof`, which costs a third of the whole match.
 */
const witnessOf = ({ place }: Test, tests: readonly Test[]): Test | undefined =>
  tests.find(
    (test) =>
      test.kind === Check.In &&
      !test.operand.includes(undefined) &&
      isBelow(test.place, place) &&
      test.place.keys.slice(place.keys.length).every(isPlainKey),
  )

export function probesOf(tests: readonly Test[]): Probe[] {
  const probes: Probe[] = []
  for (let left = tests; left.length > 0;) {
    const [first, ...others] = left
    const test = (first.kind === Check.HasFields && witnessOf(first, others)) || first
    const isShown = (other: Test): boolean =>
      test !== first && other.kind === Check.HasFields && isBelow(test.place, other.place)
    left = others.filter((other) => other !== test && !isShown(other))
    probes.push({ test, depth: first.place.keys.length })
  }
  return probes
}

const argumentOf = ({ test }: Probe): number => test.place.argument

/** The first probe of each value. It leans on no other, so it may be made at any time. */
export const headsOf = (probes: readonly Probe[]): Probe[] =>
  probes.filter((probe) => probe === probes.find((each) => argumentOf(each) === argumentOf(probe)))

/** The head among `probes` that makes the same kind of test, at the same place, as `probe`. */
export function rivalOf(probe: Probe, probes: readonly Probe[]): Probe | undefined {
  const head = probes.find((each) => argumentOf(each) === argumentOf(probe))
  if (head?.test.kind !== probe.test.kind) return undefined
  const [ours, theirs] = [probe.test.place.keys, head.test.place.keys]
  return ours.length === theirs.length && ours.every((key, i) => key === theirs[i]) ? head : undefined
}

/** Whether a rival passes just when the probe does (`true`) or never when it does (`false`), if either is sure. */
export function agrees({ test }: Probe, rival: Probe | undefined): boolean | undefined {
  const other = rival?.test
  if (test.kind === Check.In && other?.kind === Check.In) {
    const common = test.operand.filter((literal) => other.operand.includes(literal)).length
    if (common === 0) return false
    return (common === test.operand.length && common === other.operand.length) || undefined
  }
  if (test.kind === Check.IsArray && other?.kind === Check.IsArray) {
    const [[shortest, longest], [from, to]] = [test.operand, other.operand]
    if (longest < from || to < shortest) return false
    return (shortest === from && longest === to) || undefined
  }
  return (test.kind === Check.HasFields && !!other) || undefined
}
