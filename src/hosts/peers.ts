/** The two optional peers. Their declared range is `*`, so that no install can fail, and is checked here. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

interface Peers {
  'oxc-parser': typeof import('oxc-parser')
  unplugin: typeof import('unplugin')
}

const OLDEST: Record<keyof Peers, string> = { 'oxc-parser': '0.163.0', unplugin: '3.8.0' }

// `require`, not `import`: a missing peer can then be explained, and a CommonJS config file can load the plugin.
const load = createRequire(import.meta.url)

export const isAtLeast = (version: string, oldest: string): boolean =>
  version.localeCompare(oldest, 'en', { numeric: true }) >= 0

function installedVersion(name: string): string | undefined {
  try {
    return JSON.parse(readFileSync(load.resolve(`${name}/package.json`), 'utf8')).version
  } catch (error) {
    // Early releases of unplugin do not export their manifest.
    return (error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ? '1' : undefined
  }
}

/** Throws an error with the install command unless `user` can work with what is installed. */
export function needPeer(user: string, name: keyof Peers): void {
  const version = installedVersion(name)
  if (!version || !isAtLeast(version, OLDEST[name])) {
    const found = version ? `found ${version}` : 'it is not installed'
    throw new Error(
      `${user} needs ${name} ${OLDEST[name]} or later, and ${found}. Run: npm install --save-dev ${name}@latest`,
    )
  }
  if (!process.features.require_module && !process.versions.bun) {
    throw new Error(`${user} needs Node 20.19, 22.12 or later, as ${name} does; this is ${process.version}`)
  }
}

export const peer = <Name extends keyof Peers>(name: Name): Peers[Name] => load(name)
