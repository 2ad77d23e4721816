/** Seeded random tables, as plain data that can be built, printed as source, or matched by a plain scan. */
const LITERALS = ['a', 'b', 'c', '1', 1, 0, -0, NaN, true, null, undefined, 1n]
const KEYS = ['x', 'y', 'length']

export const PREDICATES = { truthy: (value) => !!value, text: (value) => typeof value === 'string' }

const LEAVES = ['literal', 'literal', 'literal', 'any', 'is', 'when', 'when', 'date']
const BRANCHES = ['fields', 'fields', 'fields', 'oneOf', 'allOf', 'not', 'array', 'array', 'arrayOf']

function randomPattern(random, depth) {
  const inner = () => randomPattern(random, depth - 1)
  const kind = random.pick(depth > 0 ? [...LEAVES, ...BRANCHES] : LEAVES)
  if (kind === 'literal') return { kind, value: random.pick(LITERALS) }
  if (kind === 'is')
    return { kind, name: random.pick(['string', 'number', 'object', 'undefined', 'function']) }
  if (kind === 'when') return { kind, name: random.pick(Object.keys(PREDICATES)) }
  if (kind === 'fields')
    return { kind, fields: KEYS.filter(() => random.below(2)).map((key) => [key, inner()]) }
  if (kind === 'array') {
    const parts = random.times(random.below(3), inner)
    if (random.below(2)) parts.splice(random.below(parts.length + 1), 0, { kind: 'rest', parts: [inner()] })
    return { kind, parts }
  }
  const count = kind === 'oneOf' || kind === 'allOf' ? 1 + random.below(3) : BRANCHES.includes(kind) ? 1 : 0
  return { kind, parts: random.times(count, inner) }
}

/** A `guard` names the predicate that the last argument must pass. */
export const randomRows = (random, width) =>
  random.times(1 + random.below(14), () => ({
    patterns: random.times(width ?? 1 + random.below(3), () =>
      randomPattern(random, 2 + (random.below(4) === 0)),
    ),
    guard: random.below(5) === 0 ? random.pick(Object.keys(PREDICATES)) : undefined,
  }))

function randomValue(random, depth = 2) {
  const inner = () => randomValue(random, depth - 1)
  if (depth === 0 || random.below(2)) return random.pick([...LITERALS, new Date(0), Math.abs])
  if (random.below(2)) return random.times(random.below(4), inner)
  return Object.fromEntries(KEYS.filter(() => random.below(3)).map((key) => [key, inner()]))
}

export const randomArguments = (random, count = random.pick([1, 2, 3, 3, 3, 4])) =>
  random.times(count, () => randomValue(random))

function itemsMatch([first, ...others], items) {
  if (!first) return items.length === 0
  const takes = (pattern, next) =>
    items.length > 0 && matches(pattern, items[0]) && itemsMatch(next, items.slice(1))
  if (first.kind !== 'rest') return takes(first, others)
  return itemsMatch(others, items) || takes(first.parts[0], [first, ...others])
}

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
    case 'array':
      return Array.isArray(value) && itemsMatch(pattern.parts, value)
    case 'arrayOf':
      return Array.isArray(value) && value.every((item) => matches(pattern.parts[0], item))
    case 'oneOf':
      return pattern.parts.some((part) => matches(part, value))
    case 'allOf':
      return pattern.parts.every((part) => matches(part, value))
    case 'not':
      return !matches(pattern.parts[0], value)
    default:
      return true
  }
}

export const firstMatch = (rows, args) =>
  rows.findIndex(
    ({ patterns, guard }) =>
      patterns.every((pattern, i) => matches(pattern, args[i])) && (!guard || PREDICATES[guard](args.at(-1))),
  )

/** Turns a pattern into whatever `forms` makes of each kind. */
export function render(pattern, forms) {
  const { kind, fields, parts, name, value } = pattern
  const inner =
    fields?.map(([key, each]) => [key, render(each, forms)]) ?? parts?.map((each) => render(each, forms))
  return forms[kind](inner ?? name ?? value)
}
