import { describe, expect, it } from 'vitest'
import { completions, documentedExports, errors, hover } from './editor.js'

const ENCODING = /"literal"|"fields"|"perhaps"|~pattern|Step<|Verdict|Hint/

describe('completions', () => {
  const LAYERS = ['single', 'pair', 'value', 'pointer', 'list']
  const cases = [
    [`shape('‸')`, LAYERS],
    [`shape(['pair', '‸'])`, LAYERS],
    [`forward('pair', [new Date(), new Date()]).‸`, ['getTime']],
    [`extremum('‸')`, ['min', 'max']],
    [`top('‸', 'score')`, ['min', 'max']],
    [`comparator([['‸', 'score']])`, ['min', 'max']],
    [`heap([['‸', 'score']])`, ['min', 'max']],
    [`maxBy(players, '‸')`, ['name', 'score']],
    [`extremum<Player>('max', '‸')`, ['name', 'score']],
    [`heap<Player>('min', '‸')`, ['name', 'score']],
    [`extent<Player>('‸')`, ['name', 'score']],
    [`players.sort(comparator('max', '‸'))`, ['name', 'score']],
    [`top<Player>([['max', '‸']])`, ['name', 'score']],
    [`dispatch<[Num]>().on([{ ‸ }], () => 1)`, ['kind', 'value']],
    [`dispatch<[Num, Num]>().on([_, { kind: '‸' }], () => 1)`, ['int', 'float']],
    [`dispatch<[Num]>().on([{ kind: oneOf('int', '‸') }], () => 1)`, ['float']],
    [`dispatch<[Direction]>().on([not('‸')], () => 1)`, ['min', 'max']],
    [`dispatch<[Num]>().cases('‸', {})`, ['kind']],
    [`dispatch<[Num]>().cases('kind', { ‸ })`, ['int', 'float']],
    [`match(num).on({ ‸ }, () => 1)`, ['kind', 'value']],
    [`match(num).on({ kind: '‸' }, () => 1)`, ['int', 'float']],
    [`match(num, num).on([_, { ‸ }], () => 1)`, ['kind', 'value']],
    [`match(direction).on('‸', () => 1)`, ['min', 'max']],
    [`match([num]).on([{ kind: '‸' }], () => 1)`, ['int', 'float']],
    [`select(direction, { ‸ })`, ['min', 'max']],
    [`filter({ ‸ })`, ['clamp', 'mode']],
    [`filter({ clamp: true, mode: '‸' })`, ['add', 'set']],
  ]
  for (const [source, expected] of cases) {
    it(source, () => expect(completions(source)).toEqual(expect.arrayContaining(expected)))
  }
})

describe('hovers', () => {
  const cases = [
    [`shape('pair').map(['a', 'b'], (s) => s.length)`, 'readonly [number, number]'],
    [`shape(3).map([1, 2, 3], String)`, 'readonly [string, string, string]'],
    [`shape(['list', 'pointer']).update([pointer(1)], (n) => n)`, 'readonly library.Pointer<number>[]'],
    [`forward('pair', [new Date(), new Date()]).getTime()`, 'readonly [number, number]'],
    [`extremum('max', 'score')(players)`, 'Player | undefined'],
    [`extremum('max')([3, 700, -2.5])`, '700'],
    [`heap('min', (p: Player) => p.score)`, 'library.Heap<Player>'],
    [`dispatch<[Num]>().on([{ kind: 'int' }], (n) => n).otherwise(() => null)(int)`, 'Int'],
  ]
  for (const [source, expected] of cases) {
    it(source, () => expect(hover(`const ‸result = ${source}`)).toBe(`const result: ${expected}`))
  }

  const started = `dispatch<[Num, number]>().on([{ kind: oneOf('int') }, _], () => 1)`

  it('a table shows its rows as they were written', () => {
    expect(
      hover(`const ‸table = ${started}.cases('kind', { float: () => '' }).exhaustive()`).replace(/\s+/g, ' '),
    ).toBe(
      'const table: library.DispatchTable<[Num, number], [[readonly [{ kind: library.Matcher<["oneOf", readonly ["int"]], unknown>; }, unknown], number], ["kind", { float: string; }]], never>',
    )
  })

  it('no hover shows how rows are read', () => {
    const sources = [
      `const ‸builder = ${started}`,
      `${started}.‸on([{ kind: 'float' }, 1], () => 2)`,
      `${started}.‸cases('kind', { float: () => 2 })`,
      `${started}.‸otherwise(() => 2)`,
      `match(num).‸on({ kind: 'int' }, () => 1)`,
      `const f = <T>(x: T | null) => match(x).on(null, () => 1).‸on(is.string, (text) => text)`,
    ]
    for (const source of sources) expect(hover(source)).not.toMatch(ENCODING)
  })

  it("a handler's argument", () => {
    expect(hover(`dispatch<[Num]>().on([{ kind: 'int' }], (n) => n).otherwise((‸rest) => rest)`)).toBe(
      '(parameter) rest: Float',
    )
  })
})

describe('the likeliest mistakes give one short error that names the cause', () => {
  const cases = [
    [`shape('triple')`, `'"triple"' is not assignable to parameter of type 'Layout'`],
    [`shape('pair').map(1, String)`, `'number' is not assignable to parameter of type 'readonly [`],
    [`shape(arity).map(1, String)`, 'LayoutIsAUnion<Arity'],
    [`shape('pair').at([1, 2], 2)`, 'IndexOutOfRange<2, "pair">'],
    [`extremum('largest', 'score')`, `'"largest"' is not assignable to parameter of type 'Direction'`],
    [`maxBy(players, 'rank')`, `'"rank"' is not assignable to parameter of type`],
    [`extremum('max', 'rank')(players)`, 'NoSuchProperty<"rank">'],
    [`maxBy(players, (p) => p.id)`, 'KeysMixStringsAndNumbers<string | number>'],
    [`extremum('max')(players)`, 'a key must be a number, bigint, string, boolean or Date'],
    [
      `dispatch<[Num, Num]>().on([{ kind: 'int' }], () => 1).on([_, { kind: 'int' }], () => 2).exhaustive()`,
      'MissingRows<[Float, Float]>',
    ],
    [
      `dispatch<[boolean]>().on([_], () => 1).on([true], () => 2)`,
      `parameter of type 'UnreachableRow<readonly [true]>'`,
    ],
    [`dispatch<[Num]>().on([{ kind: 'text' }], () => 1)`, `'"text"' is not assignable to type`],
    [`dispatch<[Num]>().on([{ kind: oneOf('int', 'text') }], () => 1)`, 'ImpossibleValue<"text">'],
    [`match(num).on({ kind: 'int' }, () => 1).exhaustive()`, 'MissingRows<[Float]>'],
    [
      `match(players).on([], () => 1).on([_], () => 2).exhaustive()`,
      'MissingRows<[[Player, Player, ...Player[]]]>',
    ],
    [`match(direction).on('min', () => 1).on('min', () => 2)`, `parameter of type 'UnreachableRow<"min">'`],
    [
      `match(direction).on('mid', () => 1)`,
      `'"mid"' is not assignable to parameter of type 'PatternFor<Direction>'`,
    ],
    [`match(num).on({ kind: 'text' }, () => 1)`, `'"text"' is not assignable to type`],
    [
      `match(num).on({ value: when((n: number) => n > 0) }, () => 1)`,
      `parameter of type 'PredicateMustTake<bigint>'`,
    ],
    [`match(players).on([...arrayOf({ id: 1 }), ...arrayOf(_)], () => 1)`, 'TwoRests'],
    [
      `match(int).cases('kind', { int: () => 1, float: () => 2 })`,
      `parameter of type 'UnreachableCases<"float">'`,
    ],
    [
      `match(num).returns<Num>().on({ kind: 'int' }, () => 1).otherwise(() => int)`,
      `Type 'number' is not assignable to type 'Num'`,
    ],
    [`select(direction, { min: 1 })`, `'max' is missing`],
    [`select(direction, { min: 1, max: 2, mid: 3 })`, 'ExtraCase<"mid">'],
    [`filter({ clamp: true, mode: 'mix' })`, `'"mix"' is not assignable to type '"add" | "set"'`],
  ]
  for (const [source, cause] of cases) {
    it(source, () => {
      const found = errors(source)
      expect(found).toEqual([expect.stringContaining(cause)])
      expect(found[0].length).toBeLessThan(450)
      expect(found[0]).not.toMatch(ENCODING)
      expect(found[0].split('\n').length).toBeLessThan(5)
    })
  }
})

it('every export has a description and an example', () => {
  const exports = documentedExports()
  expect(exports.length).toBeGreaterThan(40)
  expect(exports.filter(({ text, tags }) => !text || !tags.includes('example'))).toEqual([])
})
