import { join } from 'node:path'
import { expect, it } from 'vitest'
import { BROWSERS } from '../../bench/engines/browser.js'
import { CACHE, prepare, start } from '../../bench/engines/index.js'
import { canRun } from '../support/engines.js'

const SOURCE = `export function main(command) {
  while (command === 'hang');
  return crossOriginIsolated
}`

for (const engine of Object.keys(BROWSERS)) {
  it.runIf(canRun(engine))(`${engine} runs each program apart, with the fine clock`, async () => {
    const program = { engine, source: SOURCE, folder: join(CACHE, 'engines', engine, 'apart') }
    await prepare(program)
    const [stuck, other] = await Promise.all([start(program), start(program)])
    try {
      expect(await stuck.ask()).toBe(true)
      void stuck.ask('hang')
      // Frames of one process take turns on one thread, so these would never be answered.
      for (let i = 0; i < 20; i++) expect(await other.ask()).toBe(true)
    } finally {
      await other.close()
      await stuck.close()
    }
  })
}
