import { readdirSync } from 'node:fs'

const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.js') && name !== 'index.js')
const modules = await Promise.all(files.sort().map((name) => import(`./${name}`)))

/** The default export of each file in this folder is a row, or a list of them. */
export const ROWS = modules.flatMap((module) => module.default ?? [])
