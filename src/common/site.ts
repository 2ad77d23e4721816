/**
 * The plugin hands a call site's private kernels to the library as the receiver of the call:
 * `extremum.call([SITE_PROTOCOL, kernel], 'max', by)`. That needs no extra entry point or import.
 *
 * Change the tag whenever a kernel's parameters change. Code built by another release then runs on this
 * release's own kernels.
 */
export const SITE_PROTOCOL = 'static-dispatch/1'

/** The kernel that the plugin pasted at this call site, if it did. */
export const pasted = <Kernel>(receiver: unknown, index = 0): Kernel | undefined =>
  Array.isArray(receiver) && receiver[0] === SITE_PROTOCOL ? receiver[index + 1] : undefined
