import { load, needPeer } from './shared'

needPeer('static-dispatch/loader', 'oxc-parser')

/**
 * Has the host pass bytes, so that a file that is left alone stays exactly as it was.
 * @example
 * import { raw } from 'static-dispatch/loader'
 * raw // => true
 */
export const raw = true

/**
 * The plugin as a webpack-style loader, for hosts that take no plugins, such as Next.js on Turbopack.
 * @example
 * const rule = { condition: { not: 'foreign' }, loaders: ['static-dispatch/loader'] }
 * const config = { turbopack: { rules: { '*.{js,jsx,ts,tsx}': rule } } }
 */
const loader: (this: unknown, content: never, map?: never) => void = load

export default loader
