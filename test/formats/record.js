/** Records a format, once it has a folder: `node test/formats/record.js FORMAT [FOLDER OF A BUILT PACKAGE]`. */
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compiledAs, pathOf, read, runOn, samplesOf } from './sample.js'

const [format, release = resolve(import.meta.dirname, '../..')] = process.argv.slice(2)
const { default: plugin } = await import(pathToFileURL(resolve(release, 'dist/plugin.js')))
const library = createRequire(import.meta.url)(resolve(release, 'dist/portable.cjs'))

const { transform } = plugin.raw({ strict: true }, { framework: 'rollup' })
for (const sample of samplesOf(format)) {
  const { code } = await transform.handler(read(sample, 'source.js'), '/app/source.js')
  // What has been released never changes, so the file must not exist yet.
  writeFileSync(pathOf(sample, compiledAs(format)), code, { flag: 'wx' })
}
writeFileSync(
  pathOf(format, 'expected.json'),
  `${JSON.stringify(runOn(library, read(format, 'source.js')))}\n`,
)
