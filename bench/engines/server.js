/** Serves folders to a browser on loopback, each as a site of its own under `localhost`. */
import { on, once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join, normalize } from 'node:path'
import { text } from 'node:stream/consumers'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' }

/** An isolated page gets a finer clock. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'cross-origin',
}

export async function serve() {
  const sites = new Map()
  const server = createServer(async ({ headers: { host }, url }, response) => {
    try {
      const site = sites.get(host)
      if (url === '/message') {
        site.waiting = response
        return server.emit(`message ${host}`, await text(response.req))
      }
      const body = readFileSync(join(site.folder, normalize(url)))
      response.writeHead(200, {
        'Content-Type': `${TYPES[extname(url)]}; charset=utf-8`,
        ...ISOLATED,
        ...(site.policy && { 'Content-Security-Policy': site.policy }),
      })
      response.end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(server.setMaxListeners(0).listen(0, '127.0.0.1'), 'listening')

  return {
    /** The site's page posts to `/message`. Each post waits for `receive`, and is answered by `send`. */
    addSite(folder, policy) {
      const host = `site${sites.size}.localhost:${server.address().port}`
      const site = { folder, policy }
      sites.set(host, site)
      const messages = on(server, `message ${host}`)
      return {
        url: `http://${host}/index.html`,
        receive: async () => (await messages.next()).value[0],
        send: (message) => site.waiting.end(message),
      }
    },
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
