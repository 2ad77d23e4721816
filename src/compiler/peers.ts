import { createRequire } from 'node:module'

interface Peers {
  unplugin: typeof import('unplugin')
  'oxc-parser': typeof import('oxc-parser')
  'magic-string': typeof import('magic-string')
  '@typescript-eslint/scope-manager': typeof import('@typescript-eslint/scope-manager')
}

/** What the transform itself needs. Bundlers need `unplugin` too. */
export const TRANSFORM_PEERS = ['oxc-parser', 'magic-string', '@typescript-eslint/scope-manager'] as const

// `require`, not `import`: a missing peer can then be explained, and a CommonJS config file can load the plugin.
const load = createRequire(import.meta.url)

function isInstalled(name: string): boolean {
  try {
    return !!load.resolve(name)
  } catch {
    return false
  }
}

/** Throws an error with the install command unless all of these are installed. */
export function needPeers(entry: string, names: readonly (keyof Peers)[]): void {
  const missing = names.filter((name) => !isInstalled(name))
  if (missing.length > 0) {
    throw new Error(`${entry} needs ${missing.join(', ')}. Run: npm install --save-dev ${missing.join(' ')}`)
  }
  if (!process.features.require_module) {
    throw new Error(
      `${entry} needs Node 20.19, 22.12 or later, as its parser does; this is ${process.version}`,
    )
  }
}

const loaded: Partial<Peers> = {}

/** Loads a peer on first use, so that a build with nothing to transform does not pay for it. */
export const peer = <Name extends keyof Peers>(name: Name): Peers[Name] => (loaded[name] ??= load(name))
