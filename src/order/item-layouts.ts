/** Tells apart call sites that would share a copy, by the field names of the items that they bring. */
import { SITES_PER_KEY } from '../engine/keys'

const MAX_FIELDS = 64
const MAX_KEYS = 512

interface Layout {
  readonly fields: readonly string[]
  readonly copy: unknown
}

/** The layouts that have come under each key, or `null` once one was not worth reading. */
const layouts = /* @__PURE__ */ new Map<number, Layout[] | null>()

function fieldsOf(item: unknown): string[] | undefined {
  try {
    const isRecord =
      typeof item === 'object' && item !== null && !Array.isArray(item) && !ArrayBuffer.isView(item)
    return isRecord ? Object.keys(item) : []
  } catch {
    // A proxy may refuse, and the search itself may never ask.
    return undefined
  }
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** The copy that an item's layout has under a key, if it has one yet. */
export function knownCopy<Copy>(key: number, item: unknown): Copy | undefined {
  const known = layouts.get(key)
  const fields = known && fieldsOf(item)
  if (!fields) return undefined
  for (let i = 0; i < known.length; i++) if (areSame(known[i].fields, fields)) return known[i].copy as Copy
  return undefined
}

/** Gives a new layout the next of the `numbered` copies. One that can have none of its own gets the first. */
export function addLayout<Copy>(
  key: number,
  item: unknown,
  numbered: (serial: number) => Copy | undefined,
): Copy | undefined {
  const known = layouts.get(key)
  if (known === null || known?.length === SITES_PER_KEY) return numbered(0)
  if (!known && layouts.size >= MAX_KEYS) layouts.clear()
  const fields = fieldsOf(item)
  if (!fields || fields.length > MAX_FIELDS) {
    layouts.set(key, null)
    return numbered(0)
  }
  const copy = numbered(known?.length ?? 0)
  if (copy) layouts.set(key, [...(known ?? []), { fields, copy }])
  return copy ?? (known && numbered(0))
}
