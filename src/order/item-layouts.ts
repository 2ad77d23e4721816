import { SITES_PER_KEY } from '../engine/keys'

const MAX_FIELDS = 64

/** The lists of field names that each owner has met, or `null` once one was too long to be worth reading. */
const layouts = /* @__PURE__ */ new WeakMap<object, string[][] | null>()

function fieldsOf(item: unknown): string[] | undefined {
  try {
    const isRecord = typeof item === 'object' && item !== null && !('length' in item)
    return isRecord ? Object.keys(item) : []
  } catch {
    // A proxy may refuse, and the search itself may never ask.
    return undefined
  }
}

/** Numbers the layouts of the items that `owner` meets, from 0 in the order that they come, up to a limit. */
export function layoutNumber(owner: object, item: unknown): number {
  let known = layouts.get(owner)
  if (known === undefined) layouts.set(owner, (known = []))
  const fields = known && fieldsOf(item)
  if (!fields || fields.length > MAX_FIELDS) {
    layouts.set(owner, null)
    return 0
  }
  const found = known!.findIndex(
    (names) => names.length === fields.length && names.every((name, i) => name === fields[i]),
  )
  return found >= 0 ? found : known!.length < SITES_PER_KEY ? known!.push(fields) - 1 : SITES_PER_KEY
}
