import { versionOf } from '../../bench/engines/index.js'

/** Whether to run an engine's tests. CI must run them all; elsewhere an engine that cannot be had is skipped. */
export function canRun(engine) {
  try {
    return !!versionOf(engine)
  } catch (error) {
    if (process.env.CI) throw error
    console.warn(`Skipping the tests on ${engine}, which is not installed.`)
    return false
  }
}
