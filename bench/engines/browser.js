import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serve } from './server.js'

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
      ...'--disable-background-networking --disable-component-update --site-per-process'.split(' '),
      '--host-resolver-rules=MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND',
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

/** Starts a browser on a page that holds frames, since a frame starts many times sooner than a browser does. */
async function launch(name) {
  const server = await serve()
  const holder = server.addSite(join(import.meta.dirname, 'holder'))
  const profile = mkdtempSync(join(tmpdir(), 'browser-'))
  const { command, args } = BROWSERS[name]
  const child = spawn(command, [...args(profile), holder.url], { stdio: 'ignore', detached: true })

  function close() {
    process.off('exit', close)
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    server.close()
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  }
  process.on('exit', close)

  let ready = new Promise((resolve, reject) => {
    const fail = (cause) => {
      const advice = `Install it, or set ${name.toUpperCase()} to its path.`
      reject(new Error(`Cannot start ${command}. ${advice}`, { cause }))
    }
    child.on('error', fail).on('exit', (code) => code && fail(`exit code ${code}`))
    holder.receive().then(resolve)
  })
  await ready.catch((error) => (close(), Promise.reject(error)))
  const toggleFrame = (url) => (ready = ready.then(() => (holder.send(url), holder.receive())))
  return { server, toggleFrame, close }
}

const shared = {}

/** The one browser of this name. It stays open until every caller has released it. */
export async function holdBrowser(name) {
  const held = (shared[name] ??= { users: 0, browser: launch(name) })
  held.users++
  const browser = await held.browser
  function release() {
    if (--held.users > 0) return
    delete shared[name]
    browser.close()
  }
  return { ...browser, release }
}

/**
 * Opens the `index.html` of `folder` in a frame. Each is a site of its own, which the browser gives a new process.
 * `policy` is the Content Security Policy.
 */
export async function openPage(name, folder, policy) {
  const { server, toggleFrame, release } = await holdBrowser(name)
  const { url, receive, send } = server.addSite(folder, policy)
  await toggleFrame(url)
  let closed
  return { receive, send, close: () => (closed ??= toggleFrame(url).then(release)) }
}
