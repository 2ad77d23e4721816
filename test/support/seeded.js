import fc from 'fast-check'

/** Checks a property on the same generated cases in every run. */
export function forAll(arbitraries, predicate, numRuns = 300) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: 20_261_220, numRuns })
}

/** A small seeded source of choices, for generators that write programs. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const below = (count) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  return {
    below,
    pick: (options) => options[below(options.length)],
    times: (count, make) => Array.from({ length: count }, (_, i) => make(i)),
  }
}
