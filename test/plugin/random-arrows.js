/** Seeded calls of the library with small arrows, which the plugin pastes in. `e(scope)` writes an expression. */
export function arrowCalls({ below, pick }, library) {
  /** Its parameters may hide a name of the code around it, which the other arguments still use. */
  function arrow(scope, e, count = 1) {
    const names = [pick(['x', 'x', 'a', 'local', 'value']), pick(['y', 'late'])].slice(0, count)
    const [x] = names
    const inner = () => e({ ...scope, values: [...scope.values, ...names, ...names] })
    return pick([
      () => `(${names}) => ${inner()}`,
      () => `(${names}) => [${inner()}, ${inner()}]`,
      () => `(${names}) => log({ ${x}, k: ${inner()} }).k`,
      () => `(${names}) => (${x} = ${inner()}, ${x})`,
      () => `(${names}) => (later(() => ${x}), ${inner()})`,
      () => `(${names}) => { const k = ${inner()}; if (k) return ${x}; log(k) }`,
      () => `(${x} = ${below(9)}) => ${x}`,
      () => `(...all) => all.length`,
      () => `function (${names}) { return [typeof this, arguments.length, ${x}] }`,
      () => `() => ${e()}`,
    ])()
  }

  const shape = (layout) => `${library('shape')}(${layout})`
  const pair = (e) => `[${e()}, ${e()}]`
  const shapes = [
    (s, e) => `${library('lift')}('pair', ${arrow(s, e)})(${pair(e)})`,
    (s, e) => `${library('forward')}('pair', log([[${e()}], [1]])).includes(${e()})`,
    (s, e) => `${shape(`['pair', 'list']`)}.reduce([${pair(e)}, [1]], ${arrow(s, e, 2)}, log(${e()}))`,
    (s, e) => `${shape(`'pair'`)}.${pick(['map', 'update', 'some', 'every'])}(${pair(e)}, ${arrow(s, e)})`,
    (s, e) => `${shape(`'pair'`)}.zip(${pair(e)}, log(${pair(e)}), ${arrow(s, e, 2)})`,
    (s, e) => `${shape(`'single'`)}.map(${e()}, ${arrow(s, e)})`,
    (s, e) => `${shape(`'pointer'`)}.update({ value: ${e()} }, ${arrow(s, e)}).value`,
    (s, e) =>
      `${shape(`['list', 'pair']`)}.${pick(['map', 'some'])}([${pair(e)}, ${pair(e)}], ${arrow(s, e)})`,
    (s, e) => `${shape(`a ? 'pair' : 'single'`)}.map(${pair(e)}, ${arrow(s, e)})`,
  ]

  const ending = (s, e) => (below(5) ? `.otherwise(${arrow(s, e)})` : '.exhaustive()')
  const literal = () => pick(['0', '1', '2', 'true', `'a'`, 'null', 'undefined'])
  const match = (...values) => `${library('match')}(${values})`
  const matches = [
    (s, e) =>
      `${match(e())}.on(${literal()}, ${arrow(s, e)}).on(${literal()}, ${arrow(s, e)})${ending(s, e)}`,
    (s, e) => `${match(e(), e())}.on([${literal()}, ${library('_')}], ${arrow(s, e, 2)})${ending(s, e)}`,
    (s, e) => `${match(e())}.on(${library('_')}, ${arrow(s, e)}, ${arrow(s, e)})${ending(s, e)}`,
    (s, e) =>
      `${match(pair(e))}.on([${literal()}, ${library('when')}(${arrow(s, e)})], ${arrow(s, e)})${ending(s, e)}`,
    (s, e) => `${match(`{ k: ${e()} }`)}.cases('k', { 1: ${arrow(s, e)}, a: ${arrow(s, e)} })${ending(s, e)}`,
  ]

  const items = '[{ k: 2 }, { k: 1 }, { k: 2 }, { k: null }]'
  const key = (s, e) =>
    pick([
      `'k'`,
      `(x) => (${e()}, x.k)`,
      `({ k }) => k * ${pick(['local', 'state', ...s.counts])}`,
      `(a) => log(a.k)`,
    ])
  const rule = (s, e) => `${pick([`'min'`, `'max'`, `a ? 'min' : 'max'`])}, ${key(s, e)}`
  const order = (s, e) => (below(2) ? rule(s, e) : `[[${rule(s, e)}], [${rule(s, e)}]]`)
  const orders = [
    (s, e) => `${library('maxBy')}((${e()}, ${items}), ${key(s, e)})?.k`,
    (s, e) => `${library('extremumIndex')}(${order(s, e)})((${e()}, ${items}))`,
    (s, e) => `${library('sorted')}(${order(s, e)})(${items}).map(({ k }) => k)`,
  ]

  /** Places where there is no statement to put a temporary before, or where one would be shared. */
  const placed = (write) => (s, e) =>
    pick([
      () => write(s, e),
      () => write(s, e),
      () => write(s, e),
      () => `((p = ${write(s, e)}) => p)()`,
      () =>
        `new (class { p = ${write({ ...s, own: false }, (inner = s) => e({ ...inner, own: false }))} })().p`,
      () => `[0, 1].map(() => ${write(s, e)})`,
    ])()
  return { shapes: shapes.map(placed), matches: matches.map(placed), orders: orders.map(placed) }
}
