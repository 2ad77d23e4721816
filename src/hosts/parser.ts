/** What `oxc-parser` means in the built package: the peer, loaded only once there is a file to parse. */
import type * as Parser from 'oxc-parser'
import { peer } from './peers'

let parser: typeof Parser | undefined

/** Set by the first parse. */
export let visitorKeys: typeof Parser.visitorKeys

/** For a thread on which `require` cannot load an ES module. */
export const useParser = (imported: typeof Parser): void => void (parser = imported)

export const parseSync: typeof Parser.parseSync = (...args) => {
  parser ??= peer('oxc-parser')
  visitorKeys = parser.visitorKeys
  return parser.parseSync(...args)
}
