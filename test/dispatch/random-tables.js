/** Seeded random tables, as plain data that can be built, printed as source, or matched by a plain scan. */
const LITERALS = ['a', 'b', 'c', '1', 1, 0, -0, NaN, true, null, undefined, 1n]
const KEYS = ['x', 'y', 'length']

export const PREDICATES = { truthy: (value) => !!value, text: (value) => typeof value === 'string' }

function randomPattern(random, depth) {
  const inner = () => randomPattern(random, depth - 1)
  const kind = random.pick([
    'literal',
    'literal',
    'literal',
    'any',
    'is',
    'when',
    'date',
    ...(depth > 0 ? ['fields', 'fields', 'oneOf', 'not'] : []),
  ])
  if (kind === 'literal') return { kind, value: random.pick(LITERALS) }
  if (kind === 'is')
    return { kind, name: random.pick(['string', 'number', 'object', 'undefined', 'function']) }
  if (kind === 'when') return { kind, name: random.pick(Object.keys(PREDICATES)) }
  if (kind === 'fields')
    return { kind, fields: KEYS.filter(() => random.below(2)).map((key) => [key, inner()]) }
  return { kind, parts: random.times(kind === 'oneOf' ? 1 + random.below(3) : kind === 'not' ? 1 : 0, inner) }
}

export const randomRows = (random) =>
  random.times(1 + random.below(14), () => random.times(1 + random.below(3), () => randomPattern(random, 2)))

function randomValue(random, depth = 2) {
  if (depth === 0 || random.below(3) > 0) return random.pick([...LITERALS, new Date(0), Math.abs])
  return Object.fromEntries(
    KEYS.filter(() => random.below(3)).map((key) => [key, randomValue(random, depth - 1)]),
  )
}

export const randomArguments = (random) =>
  random.times(random.pick([1, 2, 3, 3, 3, 4]), () => randomValue(random))

function matches(pattern, value) {
  switch (pattern.kind) {
    case 'literal':
      return [pattern.value].includes(value)
    case 'is':
      return typeof value === pattern.name && value !== null
    case 'when':
      return PREDICATES[pattern.name](value)
    case 'date':
      return value instanceof Date
    case 'fields':
      return Object(value) === value && pattern.fields.every(([key, inner]) => matches(inner, value[key]))
    case 'oneOf':
      return pattern.parts.some((part) => matches(part, value))
    case 'not':
      return !matches(pattern.parts[0], value)
    default:
      return true
  }
}

export const firstMatch = (rows, args) =>
  rows.findIndex((row) => row.every((pattern, i) => matches(pattern, args[i])))

/** Turns a pattern into whatever `forms` makes of each kind. */
export function render(pattern, forms) {
  const { kind, fields, parts, name, value } = pattern
  const inner =
    fields?.map(([key, each]) => [key, render(each, forms)]) ?? parts?.map((each) => render(each, forms))
  return forms[kind](inner ?? name ?? value)
}
