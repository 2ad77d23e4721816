// Code that a plain `switch` or `if` takes, and so a table must.
import { _, dispatch, instanceOf, is, not, oneOf, when, type Pattern } from 'static-dispatch'
import { a, same } from '../same.js'
import { A, B, C } from './results.js'

// Types that declare what every object inherits
dispatch<[string[]]>()
  .on([{ 0: 'x', length: 1 }], (list) => same<'x'>()(list[0]))
  .otherwise(B)
dispatch<[{ id: number; toString(): string; valueOf(): number }]>().on([{ id: 1 }], A)
dispatch<[Date | URIError]>().on([{ name: 'URIError' }], A)
dispatch<[{ type: 'constructor' } | { type: 'toString'; n: 1 } | { type: 'call' }]>()
  .cases('type', { call: A, toString: (node) => same<1>()(node.n) })
  .otherwise((node) => same<{ type: 'constructor' }>()(node))
// @ts-expect-error an inherited member is no handler
dispatch<[{ type: 'constructor' } | { type: 'call' }]>().cases('type', { call: A }).exhaustive()
// @ts-expect-error the handler takes another type
dispatch<[{ type: 'toString' } | { type: 'call' }]>().cases('type', { toString: (text: string) => text })

// Enums as tags
enum Kind {
  Circle = 'circle',
  Square = 'square',
}
enum Op {
  Push,
  Pop = -1,
  Jump = 2.5,
}
type Circle = { kind: Kind.Circle; r: number }
type Square = { kind: Kind.Square; side: number }
type Instruction = { op: Op.Push; value: string } | { op: Op.Pop } | { op: Op.Jump; to: number }
const shapes = dispatch<[Circle | Square]>()
  .on([{ kind: Kind.Circle }], (circle) => (same<Circle>()(circle), A()))
  .on([{ kind: Kind.Square }], (square) => (same<Square>()(square), B()))
  .exhaustive()
same<'A'>()(shapes({ kind: Kind.Circle, r: 1 }))
const run = dispatch<[Instruction]>()
  .cases('op', { [Op.Push]: ({ value }) => value, [Op.Pop]: () => null, [Op.Jump]: ({ to }) => to })
  .exhaustive()
same<null>()(run({ op: Op.Pop }))
same<string | number | null>()(run(a<Instruction>()))
// @ts-expect-error Op.Jump is missing
dispatch<[Instruction]>().cases('op', { [Op.Push]: A, [Op.Pop]: B }).exhaustive()

// Number and boolean tags
type Outcome = { ok: true; value: number } | { ok: false; error: string }
const unwrap = dispatch<[Outcome]>()
  .cases('ok', { true: ({ value }) => value, false: ({ error }) => error })
  .exhaustive()
same<string>()(unwrap({ ok: false, error: '' }))
const status = dispatch<[{ code: number }]>()
  .cases('code', { 404: ({ code }) => (same<number>()(code), A()), 500: B })
  .otherwise(C)
same<'A'>()(status({ code: 404 }))
same<'C'>()(status({ code: 200 }))
same<'A' | 'B' | 'C'>()(status(a<{ code: number }>()))
dispatch<[{ tag: 1; n: 0 } | { tag: '1'; s: '' }]>()
  .cases('tag', { 1: (both) => same<{ tag: 1; n: 0 } | { tag: '1'; s: '' }>()(both) })
  .exhaustive()
// @ts-expect-error '01' does not spell 1
dispatch<[{ tag: 1 | '01' }]>().cases('tag', { '01': A }).exhaustive()

// Unions of argument lists
const measure = dispatch<['text', string] | ['count', number] | ['none']>()
  .on(['text'], (_kind, text) => (same<string>()(text), A()))
  .on(['count', 0], (_kind, zero) => (same<0>()(zero), B()))
  .otherwise((kind, rest) => (same<'count' | 'none'>()(kind), same<number | undefined>()(rest), C()))
same<'A'>()(measure('text', ''))
same<'C'>()(measure('none'))
dispatch<[Circle, string] | [Square, number]>()
  .cases('kind', { circle: (_circle, text) => same<string>()(text), square: () => {} })
  .exhaustive()

// A predicate sees what the earlier rows and the rest of its own row leave
type Figure = { kind: 'circle'; size: number } | { kind: 'label'; size: string } | { kind: 'dot' }
dispatch<[number | null]>()
  .on([null], A)
  .on([when((n) => same<number>()(n))], B)
  .on([not(when((n: number) => n > 1))], B)
dispatch<[Figure]>()
  .on([{ kind: 'circle', size: when((size) => same<number>()(size)) }], A)
  .on([{ size: when((size) => same<number | string | undefined>()(size)) }], A)
  .on([{ kind: oneOf('label'), size: when((size: string) => size === '') }], A)
dispatch<['text', string] | ['count', number]>().on(['count', when((n: number) => n > 1)], A)
// @ts-expect-error null gets this far
dispatch<[number | null]>().on([when((n: number) => n > 1)], A)
// @ts-expect-error a dot has no size
dispatch<[Figure]>().on([{ size: when((size: number | string) => size === 1) }], A)
// @ts-expect-error the option is tried on null too
dispatch<[number | null]>().on([oneOf(when((n: number) => n > 1), 0)], A)
// @ts-expect-error a Pattern must take every value of its type
export const partial: Pattern<number | null> = when((n: number) => n > 1)
export const negated: Pattern<number> = not(when((n) => same<number>()(n)))

// Options that cannot match, beside one that can
dispatch<[string | null]>()
  .on([oneOf(null, undefined, 0)], (nothing) => same<null>()(nothing))
  .on([is.string], B)
  .exhaustive()
// @ts-expect-error no option can match
dispatch<[string]>().on([oneOf(null, undefined)], A)

// Classes
class Token {
  private constructor(readonly text: string) {}
}
declare class Cell<T> {
  get: () => T
  set: (value: T) => void
}
dispatch<[string | readonly string[]]>()
  .on([instanceOf(Array)], (list) => same<readonly string[]>()(list))
  .on([is.string], B)
  .exhaustive()
dispatch<[string | readonly string[]]>()
  .on([when(Array.isArray)], (list) => same<readonly string[]>()(list))
  .on([is.string], B)
  .exhaustive()
dispatch<[Token | Cell<number> | Map<string, 1>]>()
  .on([instanceOf(Token)], (token) => same<Token>()(token))
  .on([instanceOf(Cell)], (cell) => same<Cell<number>>()(cell))
  .on([instanceOf(Map)], (map) => same<Map<string, 1>>()(map))
  .exhaustive()
dispatch<[unknown]>()
  .on([instanceOf(Array)], (list) => same<unknown[]>()(list))
  .on([instanceOf(Cell)], (cell) => same<Cell<unknown>>()(cell))
  .on([instanceOf(Map)], (map) => same<Map<unknown, unknown>>()(map))
dispatch<[{ id: number }]>().on([instanceOf(Token)], (token) => same<{ id: number } & Token>()(token))
// @ts-expect-error an arrow function has no instances
instanceOf(() => 1)

// Branded types
type Id = string & { readonly brand: 'id' }
type Cents = number & { readonly brand: 'cents' }
const owner = dispatch<[Id, Cents]>()
  .on(['root', 0], (id, cents) => (id satisfies Id & 'root', cents satisfies Cents, A()))
  .on([_, _], (id) => (same<Id>()(id), B()))
  .exhaustive()
same<'A' | 'B'>()(owner(a<Id>(), a<Cents>()))
same<'A' | 'B'>()(dispatch<[{ id: Id }]>().cases('id', { root: ({ id }) => (id satisfies Id, A()) }).otherwise(B)(a<{ id: Id }>()))

// A declared result
type Light = { on: 'red' } | { on: 'green'; seconds: number }
const next = dispatch<[light: Light]>()
  .returns<Light>()
  .on([{ on: 'red' }], () => ({ on: 'green', seconds: 30 }))
  .cases('on', { green: () => ({ on: 'red' }) })
  .exhaustive(() => ({ on: 'red' }))
same<(light: Light) => Light>()(next)
const lights = dispatch<[Light]>().returns<Light>()
// @ts-expect-error not a Light
lights.on([_], () => ({ on: 'blue' }))
// @ts-expect-error not a Light
lights.cases('on', { red: () => ({ on: 'green' }) })
// @ts-expect-error not a Light
lights.otherwise(() => null)
// @ts-expect-error not a Light
lights.on([_], (light) => light).exhaustive(() => null)
// @ts-expect-error the earlier row was not checked
dispatch<[Light]>().on([{ on: 'red' }], A).returns<Light>()
