/** Tells apart call sites that would share a copy, by the field names of the items that they bring. */
import { SITES_PER_KEY } from '../engine/keys'

const MAX_FIELDS = 64

interface Layout {
  readonly fields: readonly string[]
  readonly copy: object
}

/** The layouts that have come to each first copy, or `null` once one was not worth reading. */
const layouts = /* @__PURE__ */ new WeakMap<object, Layout[] | null>()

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

/** The copy for an item's layout. The first layout gets `first`, and so does any that `another` has none for. */
export function copyForLayout<Copy extends object>(
  first: Copy,
  item: unknown,
  another: (serial: number) => Copy | undefined,
): Copy {
  let known = layouts.get(first)
  if (known === null) return first
  if (known === undefined) layouts.set(first, (known = []))
  const fields = fieldsOf(item)
  if (!fields || fields.length > MAX_FIELDS) {
    layouts.set(first, null)
    return first
  }
  for (const layout of known) if (areSame(layout.fields, fields)) return layout.copy as Copy
  const copy = known.length === 0 ? first : known.length < SITES_PER_KEY ? another(known.length) : undefined
  if (copy) known.push({ fields, copy })
  return copy ?? first
}
