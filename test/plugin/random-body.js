/**
 * Writes seeded bodies for a function of `d` (how much deeper it may call), `n` (a small count), `a` (any plain value),
 * `f` (a callback or nothing) and `o` (an object with a `size`, or nothing). They log as they go, so that a trace shows the order of effects.
 *
 * `world` gives what the module can see: `count()`, `value()`, `list()` and `object()` are expressions,
 * and `call(args)` calls a template.
 * `world.extra` makes further expressions. A `scope` lists the counts, values and labels that are in reach.
 */
export function bodies({ below, pick, times }, world) {
  let serial = 0
  const count = (scope) => pick([String(below(4)), world.count(), ...scope.counts, ...scope.counts])
  const atom = (scope) =>
    pick([
      count(scope),
      world.value(),
      pick(['true', 'false', `'a'`, `''`, 'null', 'undefined', '-1', '-0']),
      ...scope.values,
    ])

  function args(scope, depth) {
    const e = () => (below(3) ? atom(scope) : `log(${expression(scope, 0)})`)
    const callback = pick(['helper', `(x) => log([x, ${atom(scope)}])`, '(x) => x', ...scope.callbacks])
    const options = pick([
      world.object(),
      `{ size: ${count(scope)}, open: true }`,
      `{ get size() { return log(2) } }`,
      ...scope.objects,
    ])
    const all = [depth, below(5) ? count(scope) : `log(${count(scope)})`, e(), callback, options, e()]
    const given = all.slice(0, pick([1, 2, 3, 3, 4, 5, 5, 5, 6]))
    return below(10) ? given.join(', ') : `${depth}, ...[${given.slice(1)}]`
  }

  function expression(scope, depth) {
    if (depth === 0) return atom(scope)
    const e = (inner = scope) => (below(2) ? atom(inner) : `(${expression(inner, depth - 1)})`)
    const nested = () => `d > 0 ? ${world.call(args(scope, 'd - 1'))} : ${e()}`
    return pick([
      () => `${e()} ${pick(['+', '-', '*', '===', '!=', '&&', '||', '??', ','])} ${e()}`,
      () => `${pick(['!', '-', 'typeof '])}(${e()})`,
      () => `${e()} ? ${e()} : ${e()}`,
      () => `log(${e()})`,
      () => `helper(${e()})`,
      () => `f?.(${e()})`,
      () => `JSON.stringify({ a, n, local, state, k: Math.abs(${e()}) })`,
      () => `[n < state, n > ${count(scope)}]`,
      () => `((${pick(['a', 'local', 'state', 'late'])}) => ${e()})(${e()})`,
      () =>
        pick([
          'state++',
          `state = ${count(scope)}`,
          `[state] = [${count(scope)}]`,
          'unbound()',
          'new Thing().tag',
        ]),
      () => (scope.own ? pick(['arguments.length', 'arguments[2]', 'this?.tag', 'typeof new.target']) : e()),
      nested,
      nested,
      ...world.extra.map((write) => () => write(scope, e)),
    ])()
  }

  function loop(scope, depth) {
    const [i, label, limit] = [
      pick(['i', 'j']),
      `loop${++serial}`,
      count({ ...scope, counts: ['n', 'n', 'o?.size'] }),
    ]
    const inner = { ...scope, counts: [...scope.counts, i], labels: [...scope.labels, label] }
    const head = pick([
      `let ${i} = 0; ${i} < ${limit}; ${i}++`,
      `let ${i} = 0; ${i} < ${limit}; ++${i}`,
      `let ${i} = ${limit} - 1; ${i} >= 0; ${i}--`,
      `let ${i} = -1; ${i} <= ${limit}; ${i} += 2`,
      `let ${i} = 0, end = ${limit}; ${i} < end; ${i}++`,
      `let ${i} = 1; ${i} < ${limit} * 2; ${i} *= 2`,
      `const ${i} of ${world.list()}`,
    ])
    const skips =
      head.includes('++') && below(6) === 0
        ? pick([`if (a) ${i}++;\n`, `[0].forEach(() => a && ${i}++);\n`])
        : ''
    return `${label}: for (${head}) {\n${skips}${statements(inner, depth - 1)}\n}`
  }

  function statement(scope, depth) {
    const e = () => `(${expression(scope, 2)})`
    const test = () => pick(['a', '!a', `${count(scope)} ${pick(['===', '>'])} 1`, atom(scope), e()])
    const jump = () => `${pick(['break', 'continue'])} ${pick(['', ...scope.labels])}`
    const leave = () =>
      scope.labels.length > 0 && below(4) ? jump() : pick([`return ${e()}`, `return ${e()}`, `throw ${e()}`])
    const block = () => `{\n${statements(scope, depth - 1)}\n}`
    const simple = [
      () => `log(${e()});`,
      () => `log(${e()});`,
      () => `if (${test()}) ${leave()};`,
      () => `later(() => ${e()});`,
      () =>
        below(3) ? `log(${e()});` : pick([`a = ${e()};`, `[a] = [${e()}];`, 'n--;', 'later(() => (a = 5));']),
      () =>
        pick([
          'if (o?.open) o.size = 2;',
          'resize(o);',
          '{ const same = o; resize(same); }',
          'log({ ...o });',
        ]),
      () => `{ var kept; log(kept); kept = ${e()}; }`,
      () => `{ let fresh; log(fresh); fresh = ${e()}; later(get); function get() { return fresh } }`,
    ]
    const compound = [
      () => loop(scope, depth),
      () => loop(scope, depth),
      () => loop(scope, depth),
      () => `for (var v${++serial} = 0; v${serial} < 2; v${serial}++) later(() => v${serial});`,
      () => `if (${test()}) ${block()} else ${block()}`,
      () =>
        `switch (${count(scope)}) {\ncase 0: ${block()} break;\ncase 1: ${block()}\ndefault: ${block()}\n}`,
      () => `try ${block()} catch (error) { log(error?.name); } finally ${block()}`,
      () => `{\nconst ${pick(['local', 'late'])} = ${below(3)};\n${statements(scope, depth - 1)}\n}`,
    ]
    return pick(depth > 0 && below(3) ? compound : simple)()
  }

  const statements = (scope, depth) => times(1 + below(2), () => statement(scope, depth)).join('\n')

  const body = (own) => {
    const scope = {
      counts: ['n', 'n', 'o?.size'],
      values: ['a', 'a'],
      callbacks: ['f'],
      objects: ['o'],
      labels: [],
      own,
    }
    return `${statements(scope, 2)}\nreturn [${expression(scope, 1)}];`
  }
  const outside = { counts: [], values: [], callbacks: [], objects: [] }
  return { body, args: () => args(outside, below(4) ? below(2) : 'unknown(1)') }
}
