import { afterEach, expect, it, vi } from 'vitest'
import { dispatch } from 'static-dispatch/codegen'

afterEach(() => vi.unstubAllGlobals())

it('compiles 16 like tables at once, and a later one only on its thousandth call', () => {
  let compiles = 0
  const construct = (Original, args) => (compiles++, new Original(...args))
  vi.stubGlobal('Function', new Proxy(Function, { construct }))
  const make = (n) =>
    dispatch()
      .on([1], () => n)
      .exhaustive()
  for (let n = 0; n < 100; n++) expect(make(n)(1)).toBe(n)
  const table = make('hot')
  for (let calls = 1; calls < 1000; calls++) table(1)
  expect(compiles).toBe(16)
  expect([table(1), table(1), compiles]).toEqual(['hot', 'hot', 17])
})
