import { analyze } from '@typescript-eslint/scope-manager'
import MagicString, { Bundle } from 'magic-string'
import * as parser from 'oxc-parser'

const PEERS = {
  'oxc-parser': parser,
  'magic-string': { default: MagicString, Bundle },
  '@typescript-eslint/scope-manager': { analyze },
}

export const peer = <Name extends keyof typeof PEERS>(name: Name): (typeof PEERS)[Name] => PEERS[name]
