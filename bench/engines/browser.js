import { spawn } from 'node:child_process'
import { on, once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join, normalize } from 'node:path'
import { text } from 'node:stream/consumers'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' }

// A fresh profile would otherwise call home. With no resolver, only the loopback address can be reached.
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.aboutwelcome.enabled': false,
  'dom.max_script_run_time': 0,
}

export const BROWSERS = {
  chromium: {
    command: process.env.CHROMIUM ?? 'chromium',
    args: (profile) => [
      ...'--headless --disable-gpu --disable-quic --no-first-run --disable-sync'.split(' '),
      ...'--disable-background-networking --disable-component-update'.split(' '),
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      `--user-data-dir=${profile}`,
      // Chromium refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    command: process.env.FIREFOX ?? 'firefox-esr',
    args(profile) {
      const lines = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${value});`,
      )
      writeFileSync(join(profile, 'user.js'), lines.join('\n'))
      return ['--headless', '--no-remote', '--profile', profile]
    },
  },
}

/**
 * Serves `folder` on loopback and opens its `index.html` in a new browser process. The page posts JSON to
 * `/message`; each post waits for `receive`, and is answered by `send`. `policy` is the Content Security Policy.
 */
export async function openPage(name, folder, policy) {
  let waiting
  const server = createServer(async (request, response) => {
    if (request.url === '/message') {
      waiting = response
      return server.emit('message', await text(request))
    }
    try {
      const body = readFileSync(join(folder, normalize(request.url)))
      response.writeHead(200, {
        'Content-Type': `${TYPES[extname(request.url)]}; charset=utf-8`,
        // An isolated page gets a finer clock.
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
        ...(policy && { 'Content-Security-Policy': policy }),
      })
      response.end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const profile = mkdtempSync(join(tmpdir(), 'browser-'))
  const { command, args } = BROWSERS[name]
  const url = `http://127.0.0.1:${server.address().port}/index.html`
  const browser = spawn(command, [...args(profile), url], { stdio: 'ignore', detached: true })
  browser.on('error', (cause) => {
    server.emit(
      'error',
      new Error(`Cannot start ${command}. Install it, or set ${name.toUpperCase()} to its path.`, { cause }),
    )
  })
  const messages = on(server, 'message')
  return {
    receive: async () => (await messages.next()).value[0],
    send: (message) => waiting.end(message),
    async close() {
      if (browser.pid && browser.exitCode === null) {
        process.kill(-browser.pid, 'SIGKILL')
        await once(browser, 'exit')
      }
      server.closeAllConnections()
      server.close()
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
