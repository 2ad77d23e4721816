/** A file of results holds the rows of one engine on one machine, and can be filled in by several runs. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs'

export const readReport = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined)

/** The rows that `file` already has. Throws if they were measured elsewhere. */
export function storedRows(file, { engine, machine }) {
  const stored = readReport(file) ?? { engine, machine, rows: [] }
  if (stored.engine === engine && stored.machine === machine) return stored.rows
  throw new Error(
    `${file} has results of ${stored.engine} on ${stored.machine}. Delete it, or name another file.`,
  )
}

/** Adds or replaces one row. The file keeps the rows that are in `ids`, in that order. */
export function storeRow(file, setting, row, ids) {
  const known = [row, ...storedRows(file, setting)]
  const rows = ids.flatMap((id) => known.find((each) => each.id === id) ?? [])
  writeFileSync(file, `${JSON.stringify({ ...setting, rows })}\n`)
}
