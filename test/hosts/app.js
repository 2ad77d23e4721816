/** A small program that uses all three transforms, for real builds. */
export const APP = {
  'main.js': `import { results, fail } from './work.js'
import { unrelated } from './unrelated.js'
export { results, fail, unrelated }`,

  'unrelated.js': 'export const unrelated = 1',

  'work.js': `import { _, dispatch, fuse, heap, maxBy, NoMatchError, template } from 'static-dispatch'

export const scale = template({ twice: [false, true] }, ({ twice }) => (n) => (twice ? n * 2 : n))
const name = dispatch().on([{ kind: 'a' }, 1], () => 'a1').on([{ kind: 'a' }, _], () => 'a').exhaustive()
const check = template({ strict: [false, true] }, ({ strict }) => () => {
  if (strict) throw new Error('from the second copy')
})

export const fail = (strict = true) => check({ strict })()

function miss() {
  try {
    name(null)
  } catch (error) {
    return error instanceof NoMatchError
  }
}

const queue = heap('max')
queue.pushAll([1, 3, 2])
const [plain, twice] = [false, true].map((twice) => scale({ twice }))

export const results = {
  values: [plain(4), twice(4), name({ kind: 'a' }, 1), name({ kind: 'a' }, 2), miss(), queue.pop()],
  best: [maxBy([{ n: 1 }, { n: 5 }], (item) => item.n), fuse([plain, twice])(1)],
  copied: String(plain) !== String(twice),
}`,
}

export const RESULTS = { values: [4, 8, 'a1', 'a', true, 3], best: [{ n: 5 }, [1, 2]], copied: true }

/** The line of `work.js` that throws. */
export const THROWING_LINE = 6

/** The number of calls in `work.js` that the plugin compiles. */
export const SITES = 8
