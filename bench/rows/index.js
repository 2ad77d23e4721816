import { readdirSync } from 'node:fs'

/** Each area of the manual's tables, and how the names of its files start. */
const AREAS = {
  templates: /^(template|png)/,
  shapes: /^shape/,
  order: /^(order|warm)/,
  dispatch: /^(dispatch|match)/,
  branches: /^branch/,
  programs: /^/,
}

const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.js') && name !== 'index.js')

async function rowsIn(file) {
  const area = Object.keys(AREAS).find((name) => AREAS[name].test(file))
  const { default: rows = [] } = await import(new URL(file, import.meta.url))
  return [rows].flat().map((row) => ({ ...row, area }))
}

/** The default export of each file in this folder is a row, or a list of them. */
export const ROWS = (await Promise.all(files.sort().map(rowsIn))).flat()
