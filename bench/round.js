/** One round of a row: a new process for each contender. */
import { start } from './engines/index.js'
import { onOneCore } from './one-core.js'

/** In milliseconds, but for the number of turns. */
export const PACES = {
  full: { warmUp: 100, longestSettling: 1500, turn: 5, turns: 9 },
  quick: { turn: 0, turns: 1 },
}

/** A run of this many milliseconds needs no settling, and turns that add up to it are enough. */
const LONG = 250

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2
}

async function warmUpAll(children, { warmUp, longestSettling }) {
  // In two passes, so that a contender's compiler threads can finish while the others run.
  const brief = []
  for (const child of children) if ((await child.ask(['warm', warmUp])) < LONG) brief.push(child)
  for (const child of brief) await child.ask(['settle', longestSettling])
}

/**
 * A shared machine changes speed from second to second. So the contenders take short turns, one at a time, and each
 * turn counts as a ratio to the baseline's turn just before.
 */
async function takeTurns(children, { turn, turns }) {
  const records = children.map((child) => ({ child, spent: 0, ratios: [] }))
  const baseline = []
  for (let i = 0; i < turns; i++) {
    for (const record of records.filter(({ spent }, position) => position === 0 || spent < LONG)) {
      const time = await record.child.ask(['time', turn])
      if (record === records[0]) baseline.push(time)
      record.spent += time
      record.ratios.push(time / baseline[i])
    }
  }
  return records.map(({ ratios }) => median(ratios) * median(baseline))
}

async function steadyState(children, pace) {
  if (pace === PACES.quick) return takeTurns(children, pace)
  await warmUpAll(children, pace)
  return onOneCore(() => takeTurns(children, pace))
}

async function coldStart(children, time) {
  const means = []
  for (const child of children) means.push(await child.ask(['mean', time]))
  return means
}

/** Gives each entry's milliseconds per run. `check` gets the fingerprint of each first and last result. */
export async function runRound(entries, { pace, firstMs, check }) {
  const starting = entries.map(({ program }) => start(program))
  try {
    const children = await Promise.all(starting)
    const firsts = await Promise.all(children.map((child) => child.ask(['first'])))
    entries.forEach((entry, i) => check(entry, firsts[i]))
    const times = await (firstMs && pace !== PACES.quick
      ? coldStart(children, firstMs)
      : steadyState(children, pace))
    const lasts = await Promise.all(children.map((child) => child.ask(['last'])))
    entries.forEach((entry, i) => check(entry, lasts[i]))
    return times
  } finally {
    for (const { value: child } of await Promise.allSettled(starting)) await child?.close()
  }
}
