/**
 * Two cores of one machine can differ in speed by half, for minutes on end, and a process tends to stay on its core.
 * So contenders are timed on the same one. That takes Linux and its `taskset`; elsewhere they run where they are.
 */
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'

/** A field of a process's status, if the process is still there. */
function statusOf(id, field) {
  try {
    return new RegExp(`^${field}:\\s*(.*)`, 'm').exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]
  } catch {
    return undefined
  }
}

/** Every process that this one started, directly or not: a browser starts its own. */
function descendants() {
  const all = readdirSync('/proc').filter((name) => /^\d+$/.test(name))
  const byParent = all.map((id) => [statusOf(id, 'PPid'), id])
  const found = [String(process.pid)]
  for (const parent of found) for (const [of, id] of byParent) if (of === parent) found.push(id)
  return found.slice(1)
}

/** Moves only the main thread of each process, so compilers and collectors keep the other cores. */
function allow(cores, ids) {
  for (const id of ids) spawnSync('taskset', ['--cpu-list', '--pid', cores, id], { stdio: 'ignore' })
}

export async function onOneCore(measure) {
  const cores = statusOf('self', 'Cpus_allowed_list')
  if (!cores) return measure()
  allow(cores.split(/[-,]/).at(-1), descendants())
  try {
    return await measure()
  } finally {
    allow(cores, descendants())
  }
}
