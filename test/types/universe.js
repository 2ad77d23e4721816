/** Small types, each with enough of its values to stand for all, and random patterns over them. */
import { render } from '../dispatch/random-tables.js'

export const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])

const objects = (columns) =>
  product(Object.values(columns)).map((values) =>
    Object.fromEntries(Object.keys(columns).map((key, i) => [key, values[i]])),
  )

const listsOf = (items, longest) =>
  Array.from({ length: longest + 1 }, (_, length) => product(Array(length).fill(items))).flat()

// Each class has a field of its own, so the plain scan can tell `instanceOf` by that field.
const CLASSES = { base: 'Base', sub: 'Sub', other: 'Other' }
class Base {
  base = true
}
class Sub extends Base {
  sub = true
}
class Other {
  other = true
}

export const PRELUDE = `enum Suit { Hearts = 'hearts', Clubs = 'clubs' }
enum Level { Low = 10, High = 11 }
class Base { base = true }
class Sub extends Base { sub = true }
class Other { other = true }
interface Extra { sub: boolean }
type Id = string & { brand: 'id' }
const id = <const Text extends string>(text: Text) => text as Text & Id
const isText = (value: unknown): value is string => typeof value === 'string'`

/**
 * Each type has `members`, with their values. `views` are other types that an argument may have. Unless a type is
 * `loose`, the checker can know all about it, and so must give the exact verdict.
 */
export const TYPES = [
  { members: { true: [true], false: [false] } },
  { members: { "'a'": ['a'], "'b'": ['b'], 1: [1], null: [null] } },
  {
    members: {
      "{ k: 'x' }": [{ k: 'x' }],
      "{ k: 'y' }": [{ k: 'y' }],
      "{ k: 'z'; on: boolean }": objects({ k: ['z'], on: [true, false] }),
      undefined: [undefined],
    },
  },
  { members: { "{ k: 'x' | 'y'; n: 0 | 1 }": objects({ k: ['x', 'y'], n: [0, 1] }), "'x'": ['x'] } },
  {
    members: { "{ n: 0; k?: 'x' | 'y' }": objects({ n: [0], k: ['x', 'y', undefined] }), null: [null] },
    views: { '{ n: 0 }': objects({ n: [0], k: ['x', 'y', undefined] }) },
  },
  {
    members: {
      "{ box: { k: 'x' } | { k: 'y'; on: boolean } | null }": objects({
        box: [{ k: 'x' }, ...objects({ k: ['y'], on: [true, false] }), null],
      }),
    },
  },
  { members: { Suit: ['hearts', 'clubs'], 'Level.Low': [10], 'Level.High': [11] } },
  {
    members: {
      '{ k: Suit.Hearts; n: Level }': objects({ k: ['hearts'], n: [10, 11] }),
      '{ k: Suit.Clubs }': [{ k: 'clubs' }],
    },
  },
  {
    members: {
      "['a', boolean]": product([['a'], [true, false]]),
      "readonly ['b', 0 | 1, 0 | 1]": product([['b'], [0, 1], [0, 1]]),
      '[]': [[]],
      "'a'": ['a'],
    },
  },
  { members: { 'boolean[]': listsOf([true, false], 4), null: [null] }, loose: true },
  { members: { "['a', ...(1 | 'b')[]]": listsOf([1, 'b'], 3).map((list) => ['a', ...list]) }, loose: true },
  {
    members: { "{ list: readonly ('a' | null)[] }": objects({ list: listsOf(['a', null], 3) }) },
    loose: true,
  },
  {
    members: { Base: [new Base(), new Sub()], Other: [new Other()], Extra: [new Sub()], null: [null] },
    views: { Sub: [new Sub()] },
    loose: true,
  },
  { members: { Id: ['#1', '#2', '#3'], number: [0, 1, 2] }, loose: true },
]

const NAMED = { hearts: 'Suit.Hearts', clubs: 'Suit.Clubs', 10: 'Level.Low', 11: 'Level.High' }
const isPlain = (value) => value?.constructor === Object
const fieldsText = (entries) => `{ ${entries.map(([key, inner]) => `${key}: ${inner}`)} }`
const literalText = (value) => NAMED[value] ?? JSON.stringify(value) ?? 'undefined'

/** A value as source. */
export function spell(value) {
  if (Array.isArray(value)) return `[${value.map(spell)}]`
  if (isPlain(value)) return fieldsText(Object.entries(value).map(([key, inner]) => [key, spell(inner)]))
  if (Object(value) === value) return `new ${value.constructor.name}()`
  return value?.[0] === '#' ? `id('${value}')` : literalText(value)
}

const FORMS = {
  literal: literalText,
  any: () => '_',
  is: (name) => `is.${name}`,
  when: (name) => (name === 'text' ? 'when(isText)' : 'when((value) => !!value)'),
  fields: (entries) =>
    entries[0]?.[0] in CLASSES ? `instanceOf(${CLASSES[entries[0][0]]})` : fieldsText(entries),
  array: (parts) => `[${parts}]`,
  rest: (parts) => `...arrayOf(${parts})`,
  ...Object.fromEntries(
    ['oneOf', 'allOf', 'not', 'arrayOf'].map((name) => [name, (parts) => `${name}(${parts})`]),
  ),
}

export const spellPattern = (pattern) => render(pattern, FORMS)

export const ANY = { kind: 'any' }
export const literal = (value) => ({ kind: 'literal', value })

function arrayPattern(random, list, lists, inner) {
  const items = lists.flat()
  if (items.length > 0 && random.below(6) === 0) return { kind: 'arrayOf', parts: [inner(items)] }
  const at = (index) =>
    inner(
      lists.filter((other) => other.length > (index < 0 ? ~index : index)).map((other) => other.at(index)),
    )
  if (random.below(2) === 0) return { kind: 'array', parts: list.map((_, index) => at(index)) }
  const head = random.below(Math.min(list.length, 2) + 1)
  const tail = random.below(Math.min(list.length - head, 1) + 1)
  const rest = { kind: 'rest', parts: [random.below(2) ? ANY : inner(items)] }
  return { kind: 'array', parts: [...random.times(head, at), rest, ...random.times(tail, () => at(-1))] }
}

/** A pattern made after one of `values`, or a combination of such. */
export function patternFor(random, values, depth = 2) {
  const inner = (within = values) => patternFor(random, within, Math.max(depth - 1, 0))
  const roll = random.below(depth > 0 ? 24 : 18)
  if (roll < 2) return ANY
  if (roll === 2) return { kind: 'when', name: random.pick(['text', 'text', 'truthy']) }
  if (roll >= 18) {
    const kind = random.pick(['not', 'not', 'oneOf', 'oneOf', 'oneOf', 'allOf'])
    return { kind, parts: random.times(kind === 'not' ? 1 : 2, () => inner()) }
  }
  const value = random.pick(values)
  if (roll < 5 && value !== null) return { kind: 'is', name: typeof value }
  if (Object(value) !== value) return literal(value)
  if (Array.isArray(value)) return arrayPattern(random, value, values.filter(Array.isArray), inner)
  if (!isPlain(value)) return { kind: 'fields', fields: [[random.pick(Object.keys(value)), literal(true)]] }
  const held = (key) => values.filter((other) => isPlain(other) && key in other).map((other) => other[key])
  const keys = Object.keys(value).filter(() => random.below(3) > 0)
  return {
    kind: 'fields',
    fields: keys.map((key) => [key, patternFor(random, held(key), Math.min(depth, 1))]),
  }
}
