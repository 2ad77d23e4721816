/** Writes seeded projects of several files, whose templates call each other. */
import { exportsOf, randomModule } from './random-module.js'

const TRACE = `export const trace = []
const waiting = []
export const unknown = (value) => value
export const resize = (object) => void (object?.open && (object.size = 3))
export const later = (run) => void waiting.push(run)
export const log = (value) => (trace.push(value), value)
export function attempt(run) {
  try {
    log(run())
  } catch (error) {
    log(['threw', error?.name ?? error])
  }
  for (const each of waiting.splice(0).slice(0, 4)) attempt(each)
}`

/**
 * `files` is what the plugin sees. `edited` is the same project with another text for one module, `file`, and
 * `partial` is a mock of that module, which replaces one export of `real.js` and passes the others on.
 */
export function randomProject(random, arrows = []) {
  const { below, pick, times } = random
  const indices = times(2 + below(2), (i) => i)
  const cyclic = below(3) === 0
  const modules = indices.map((index) => ({
    index,
    typed: below(2) === 0,
    sees: indices.filter((other) => other < index || (cyclic && other > index)),
    arrows,
  }))
  const nameOf = ({ index, typed }) => `m${index}.${typed ? 'ts' : 'js'}`
  const passOn = (i) => `export ${pick(['*', `{ ${exportsOf(i)} }`])} from './m${i}.js'`
  const runs = indices.map((i) => `run${i}();`).join('\n')
  const files = {
    'trace.js': TRACE,
    'library.js': `export * from 'static-dispatch'`,
    'barrel.js': indices.map(passOn).join('\n'),
    ...Object.fromEntries(modules.map((module) => [nameOf(module), randomModule(random, module)])),
    'main.js': `${indices.map((i) => `import { run${i} } from './m${i}.js'`).join('\n')}
${runs}
${runs}
export { trace as default } from './trace.js'`,
  }

  const file = nameOf(modules[0])
  const replaced = pick([`SIZE0 = 5`, `first0 = (...all) => ['mock', all.length]`, `Kind0 = { A: 2, B: 4 }`])
  const partial = `export * from './real.js'\nexport const ${replaced}`
  return { files, file, edited: { ...files, [file]: randomModule(random, modules[0]) }, partial }
}
