/** Records a new format from its `source.js`: `node test/formats/record.js FORMAT [FOLDER OF A BUILT PACKAGE]`. */
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { pathOf, read, runOn } from './sample.js'

const [format, release = resolve(import.meta.dirname, '../..')] = process.argv.slice(2)
const { default: plugin } = await import(pathToFileURL(resolve(release, 'dist/plugin.js')))
const library = createRequire(import.meta.url)(resolve(release, 'dist/portable.cjs'))

const source = read(format, 'source')
const { transform } = plugin.raw({ strict: true }, { framework: 'rollup' })
const { code } = await transform.handler(source, '/app/source.js')

// A recorded format never changes, so neither file may exist yet.
writeFileSync(pathOf(format, 'compiled'), code, { flag: 'wx' })
writeFileSync(pathOf(format, 'expected'), `${JSON.stringify(runOn(library, source))}\n`, { flag: 'wx' })
