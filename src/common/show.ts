const enum Shown {
  Entries = 8,
  Characters = 200,
}

/** A short description of any value for an error message. Never throws, even on a cycle or a revoked proxy. */
export const show = (value: unknown, depth = 3): string => {
  let text = '...'
  try {
    if (typeof value === 'string') text = JSON.stringify(value)
    else if (typeof value === 'bigint') text = `${value}n`
    else if (typeof value === 'function') text = `function ${value.name}`
    else if (Object(value) !== value) text = String(value)
    else if (depth) {
      const isArray = Array.isArray(value)
      const entries = Object.keys(value as object)
        .slice(0, Shown.Entries + 1)
        .map((key, i) =>
          i < Shown.Entries ? (isArray ? '' : `${key}: `) + show((value as never)[key], depth - 1) : '...',
        )
        .join(', ')
      text = isArray ? `[${entries}]` : entries ? `{ ${entries} }` : String(value)
    }
  } catch {
    text = 'an object'
  }
  return text.length > Shown.Characters ? `${text.slice(0, Shown.Characters)}...` : text
}
