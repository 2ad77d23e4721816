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

/**
 * Engines give a function with no loop of its own to their best compiler only after thousands of calls. A call site
 * that has got there can be several times faster, since it inlines the contender. So each site starts with an empty
 * loop, which counts as work done: it has this many passes in parts of the warm-up, and none when it is timed.
 */
const IDLE_PASSES = 5000

/** The warm-up ends after this many slices in a row with no gain of a tenth, and no second thread at work. */
const STEADY_SLICES = 4
const SLICE = 7

/** Of all threads together. Browsers do not tell. */
const cpuTime = () => (globalThis.process?.cpuUsage().user ?? 0) / 1000

/** Makes the `main` of a contender's program. `run` takes the number of idle passes. Times are in milliseconds. */
export function contender(run) {
  let result
  /** By the number of idle passes: how many runs make one sample. */
  const batches = {}

  /** The median time of a run. */
  function latency(time, idle = 0) {
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true })
    const calls = batches[idle] ?? 1
    const task = () => {
      for (let i = 0; i < calls; i++) result = run(idle)
    }
    return bench.add('run', task, { async: false }).runSync()[0].result.latency.p50 / calls
  }

  function slice(idle) {
    const time = latency(SLICE, idle)
    // Samples of half a millisecond stay well above the coarsest browser clock.
    batches[idle] = Math.min(1000, Math.ceil(0.5 / time))
    return time
  }

  const commands = {
    first: () => fingerprint((result = run(0))),
    /** Gives the time of a run so far. */
    warm(time) {
      const start = performance.now()
      for (;;) {
        // One pass at first, so that the calls' profiles form as usual, and the loop is not compiled as dead code.
        const latest = slice(performance.now() - start < time / 2 ? 1 : IDLE_PASSES)
        if (performance.now() - start >= time) return latest
      }
    },
    settle(longest) {
      const end = performance.now() + longest
      for (let best = Infinity, steady = 0; steady < STEADY_SLICES && performance.now() < end;) {
        const [start, cpu] = [performance.now(), cpuTime()]
        slice(IDLE_PASSES)
        const time = slice(0)
        const compiling = cpuTime() - cpu > 1.5 * (performance.now() - start)
        steady = compiling || time < 0.9 * best ? 0 : steady + 1
        best = Math.min(best, time)
      }
    },
    time: latency,
    /** The mean time of a run, which unlike the median counts the slow early ones. */
    mean(time) {
      const start = performance.now()
      let runs = 0
      for (; performance.now() - start < time; runs++) result = run(0)
      return (performance.now() - start) / runs
    },
    last: () => fingerprint(result),
  }
  return ([command, time]) => commands[command](time)
}
