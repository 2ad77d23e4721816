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

/** Times `run` for `time` ms after warming it up for twice as long, and fingerprints its first and last result. */
export function measure(run, time) {
  let result = run()
  const first = fingerprint(result)
  const bench = (calls, time) => {
    const timer = new Bench({ time, iterations: time > 0 ? 5 : 1, warmup: false, throws: true })
    timer.add(
      'run',
      () => {
        for (let i = 0; i < calls; i++) result = run()
      },
      { async: false },
    )
    const [
      {
        result: { latency },
      },
    ] = timer.runSync()
    return { median: latency.p50 / calls, mean: latency.mean / calls }
  }
  // Samples of about a millisecond stay well above the coarsest browser clock.
  const { mean } = bench(1, 2 * time)
  const { median } = bench(time > 0 ? Math.min(10_000, Math.ceil(1 / mean)) : 1, time)
  return { nanoseconds: median * 1e6, results: [first, fingerprint(result)] }
}
