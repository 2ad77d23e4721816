const SHOWN_ENTRIES = 8
const SHOWN_CHARACTERS = 200

/** A short description of any value for an error message. Never throws, even on a cycle or a revoked proxy. */
export function show(value: unknown, depth = 3): string {
  let text: string
  try {
    if (typeof value === 'string') text = JSON.stringify(value)
    else if (typeof value === 'bigint') text = `${value}n`
    else if (typeof value === 'function') text = `function ${value.name}`
    else if (typeof value !== 'object' || !value) text = String(value)
    else if (!depth) text = '...'
    else text = showObject(value as Record<string, unknown>, depth - 1)
  } catch {
    text = 'an object'
  }
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}...` : text
}

function showObject(value: Record<string, unknown>, depth: number): string {
  const isArray = Array.isArray(value)
  const entries = Object.keys(value)
    .slice(0, SHOWN_ENTRIES + 1)
    .map((key, i) => (i < SHOWN_ENTRIES ? (isArray ? '' : `${key}: `) + show(value[key], depth) : '...'))
    .join(', ')
  return isArray ? `[${entries}]` : entries ? `{ ${entries} }` : `${value}`
}
