import { builds, workload } from './define.js'

/** Imports from a file of templates, which are written as their authors would write them. */
export const from = (file, name) => `import { ${name} } from ${workload(`templates/${file}.ts`)}`

export function withAndWithout(contender) {
  const { plugin, portable } = builds(contender)
  return { plugin, 'no plugin': portable }
}
