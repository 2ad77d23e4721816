/** The error that `run` throws, as `Name: message`. Fails if it throws nothing. */
export function failure(run) {
  try {
    run()
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
  throw new Error('Expected an error, but nothing was thrown')
}
