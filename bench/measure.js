/** Runs inside each contender's own process. */
import { Bench } from 'tinybench'

/** A short fingerprint of a result, to compare across processes. */
export function fingerprint(value) {
  const text = JSON.stringify(value, (_key, each) =>
    typeof each === 'bigint' ? `${each}n` : ArrayBuffer.isView(each) ? [...each] : each,
  )
  let hash = 0x811c9dc5
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return `${text.length}:${hash >>> 0}`
}

// V8 gives a function with no loop of its own to its best compiler only after thousands of calls. A call site that
// has got there can be several times faster, since it inlines the contender.
const RUNS_TO_SETTLE = 12_000
const LONGEST_WAIT = 3000

/** Makes the `main` of a contender's program. */
export function contender(run) {
  let result
  let calls = 1

  function latency(time) {
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true })
    const task = () => {
      for (let i = 0; i < calls; i++) result = run()
    }
    return bench.add('run', task, { async: false }).runSync()[0].result.latency
  }

  const commands = {
    /** Gives the fingerprint of the first result. */
    warm(time) {
      const first = fingerprint((result = run()))
      if (time === 0) return first
      const { mean } = latency(time)
      const remaining = RUNS_TO_SETTLE * mean - time
      // Samples of about a millisecond stay well above the coarsest browser clock.
      calls = Math.min(10_000, Math.ceil(1 / mean))
      if (remaining > 0 && remaining < LONGEST_WAIT) latency(remaining)
      return first
    },
    /** Gives the median nanoseconds of a run. */
    time: (time) => (latency(time).p50 / calls) * 1e6,
    /** Gives the fingerprint of the last result. */
    check: () => fingerprint(result),
  }
  return ([command, time]) => commands[command](time)
}
