import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/project.js'

export const read = (file) => readFileSync(join(ROOT, file), 'utf8')

export const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name))

export const PAGES = ['README.md', ...filesIn('docs', '.md')]

export const BLOCKS = PAGES.flatMap((file) =>
  [...read(file).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    file,
    language,
    code,
  })),
)
