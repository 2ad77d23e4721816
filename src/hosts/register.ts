/** `node --import static-dispatch/register app.js`: the plugin's transform with no bundler. */
import * as modules from 'node:module'
import { loadSync } from './hooks'
import { needPeers, TRANSFORM_PEERS } from '../compiler/peers'

needPeers('static-dispatch/register', TRANSFORM_PEERS)

// `registerHooks` (Node 22.15) runs on this thread and also sees `require`. Node 20 has only `register`.
const { registerHooks } = modules as { registerHooks?: (hooks: { load: typeof loadSync }) => void }
if (registerHooks) registerHooks({ load: loadSync })
else modules.register('./hooks.js', import.meta.url)
