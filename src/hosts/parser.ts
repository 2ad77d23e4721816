/** What `oxc-parser` means in the built package: the peer, loaded only once there is a file to parse. */
import type * as Parser from 'oxc-parser'
import { peer } from './peers'

let parser: typeof Parser | undefined

/** Set by the first parse. */
export let visitorKeys: typeof Parser.visitorKeys

/** For a thread on which `require` cannot load an ES module. */
export const useParser = (imported: typeof Parser): void => void (parser = imported)

/** Passing the tree through shared memory is faster than JSON, but needs gigabytes of address space. */
let rawTransfer = true

export const parseSync: typeof Parser.parseSync = (file, code, options) => {
  parser ??= peer('oxc-parser')
  visitorKeys = parser.visitorKeys
  try {
    return parser.parseSync(file, code, { ...options, rawTransfer })
  } catch (error) {
    if (!rawTransfer) throw error
    rawTransfer = false
    return parseSync(file, code, options)
  }
}
