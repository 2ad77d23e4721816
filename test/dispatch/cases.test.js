import { describe, expect, it } from 'vitest'
import { dispatch, match } from 'static-dispatch'
import { failure } from '../support/outcome.js'

const other = () => 'other'

const FORMS = {
  table: (handlers, kind) => dispatch().cases('kind', handlers).otherwise(other)({ kind }),
  match: (handlers, kind) => match({ kind }).cases('kind', handlers).otherwise(other),
}

for (const [form, run] of Object.entries(FORMS)) {
  describe(form, () => {
    it('takes a name for the string, and for the number or boolean that it spells', () => {
      const names = ['0', '-1', '1.5', 'NaN', 'true', 'false', '01', '', 'null', 'undefined']
      const handlers = Object.fromEntries(names.map((name) => [name, () => name]))
      const results = (tags) => tags.map((tag) => run(handlers, tag))
      expect(results(names)).toEqual(names)
      expect(results([0, -0, -1, 1.5, NaN, true, false])).toEqual('0 0 -1 1.5 NaN true false'.split(' '))
      expect(new Set(results([1, 0n, null, undefined, [0], 'toString', Symbol()]))).toEqual(
        new Set(['other']),
      )
    })

    it("takes an instance's methods, inherited ones too, and not its state", () => {
      class Base {
        inherited() {
          return 'base'
        }
        replaced() {
          return 'base'
        }
      }
      class Visitor extends Base {
        #secret = 'private'
        count = 0
        arrow = () => 'arrow'
        replaced() {
          return `${this.#secret} ${this.inherited()}`
        }
      }
      const tags = ['inherited', 'replaced', 'arrow', 'count', 'constructor', 'toString']
      expect(tags.map((tag) => run(new Visitor(), tag))).toEqual([
        'base',
        'private base',
        'arrow',
        'other',
        'other',
        'other',
      ])
    })

    it('takes the properties of an object with no prototype, and of a function', () => {
      for (const owner of [Object.create(null), () => {}])
        expect(run(Object.assign(owner, { a: () => 1 }), 'a')).toBe(1)
      expect(run({}, 'a')).toBe('other')
    })

    it('refuses handlers that it cannot use', () => {
      for (const handlers of [new Map([['a', other]]), [other], Promise.resolve({}), class {}, 'a', null]) {
        expect(failure(() => run(handlers, 'a'))).toMatch(
          /^TypeError: The cases must be an object of functions; got /,
        )
      }
      expect(failure(() => run({ a: other, b: undefined }, 'a'))).toBe(
        'TypeError: A handler must be a function; got undefined',
      )
    })
  })
}

it('takes number and boolean tags where the handlers are written out', () => {
  const table = dispatch()
    .cases('t', { 0: () => 'zero', true: () => 'yes', a: () => 'a' })
    .otherwise(other)
  const inline = (value) =>
    match(value)
      .cases('t', { 0: () => 'zero', true: () => 'yes', a: () => 'a' })
      .otherwise(other)
  for (const run of [table, inline]) {
    expect([0, '0', true, 'true', 'a', 1, false].map((t) => run({ t }))).toEqual(
      'zero zero yes yes a other other'.split(' '),
    )
  }
})

it('calls a handler with the handlers as this', () => {
  function named(_value, n) {
    return this.twice(null, n) + 1
  }
  const table = dispatch()
    .cases('t', {
      twice: (_value, n) => 2 * n,
      four(value, n) {
        return 2 * this.twice(value, n)
      },
      named,
    })
    .exhaustive()
  const inline = (...[value, n]) =>
    match(value, n)
      .cases('t', {
        twice: (_value, n) => 2 * n,
        four(value, n) {
          return 2 * this.twice(value, n)
        },
        named,
      })
      .exhaustive()
  for (const run of [table, inline]) {
    expect([run({ t: 'four' }, 1), run({ t: 'named' }, 1), run({ t: 'four' }, 2, 'extra')]).toEqual([4, 3, 8])
  }
})
