import { describe, expect, it } from 'vitest'
import { node, ROOT } from '../support/project.js'

/** Runs `body` in a new process. It calls `mark()` where memory matters; gives the most megabytes held then. */
function megabytesHeld(entry, body) {
  const script = `import * as sd from 'static-dispatch/${entry}'
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed)
    const start = used()
    let most = 0
    const mark = () => (most = Math.max(most, used() - start))
    function* records(count) {
      for (let n = 0; n < count; n++) yield { n: n % 3 ? n : null }
      mark()
    }
    ${body}
    console.log(String(most / 2 ** 20))`
  // V8's own cache would keep the text of every function that a test makes.
  return Number(node(['--expose-gc', '--no-compilation-cache', '--input-type=module', '-e', script], ROOT))
}

it('the measure sees what is held', () => {
  expect(megabytesHeld('portable', `sd.top('max', 'n')(records(1e6), 1e6)`)).toBeGreaterThan(20)
})

for (const entry of ['portable', 'codegen']) {
  describe(entry, () => {
    it('holds nothing of a generator but the answer', () => {
      const body = `for (const run of [sd.extremum('max', 'n'), sd.extremumIndex([['max', 'n'], ['min', 'n']]), sd.extent('n'), sd.top('max', 'n')]) run(records(1e6), 10)`
      expect(megabytesHeld(entry, body)).toBeLessThan(2)
    })

    it('keeps nothing of a sort', () => {
      const body = `const sort = sd.sorted('max', 'n')
        const run = () => void sort(Array.from({ length: 5e5 }, (_, i) => ({ n: (i * 7919) % 1e5 })))
        run()
        mark()
        sort([])`
      expect(megabytesHeld(entry, body)).toBeLessThan(2)
    })

    it('stays bounded after 200,000 names and as many key functions', () => {
      const body = `const items = new Float64Array(128)
        for (let i = 0; i < 2e5; i++) { sd.comparator('min', 'name' + i); sd.heap('min', 'name' + i); sd.extremum('min', 'name' + i) }
        for (let i = 0; i < 2e5; i += 1000) {
          const texts = Array.from({ length: 1000 }, (_, n) => '(x) => x + ' + (i + n))
          for (const by of (0, eval)('[' + texts + ']')) sd.maxBy(items, by)
        }
        mark()`
      expect(megabytesHeld(entry, body)).toBeLessThan(25)
    })

    it('calls a table without allocating', () => {
      const script = `import { _, dispatch, is, oneOf } from 'static-dispatch/${entry}'
        const table = dispatch().on([{ kind: 'a' }, is.string], () => 1).on([{ kind: oneOf('a', 'b') }, _], (a, b) => b).exhaustive()
        const inputs = [{ kind: 'a' }, { kind: 'b' }]
        function run() { let sum = 0; for (let i = 0; i < 1e5; i++) sum += table(inputs[i & 1], 1); return sum }
        let least = Infinity
        for (let round = 0; round < 60; round++) {
          gc()
          const before = process.memoryUsage().heapUsed
          run()
          least = Math.min(least, Math.abs(process.memoryUsage().heapUsed - before))
        }
        console.log(String(least / 1e5))`
      const flags = [
        '--expose-gc',
        '--min-semi-space-size=64',
        '--max-semi-space-size=64',
        '--input-type=module',
        '-e',
      ]
      expect(Number(node([...flags, script], ROOT))).toBeLessThan(1)
    })
  })
}
