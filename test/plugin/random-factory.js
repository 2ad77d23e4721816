/** Writes seeded factories that shadow, capture, hoist and log, in every statement form. */
const AXES = `{ on: [false, true], n: [-1, 0, 2], mode: ['a', ''] }`

/** Modules that record that they were loaded. TypeScript drops an import whose names are never used. */
const IMPORTED = ['first', 'second', 'unused']
const SUPPORT = Object.fromEntries([
  ['loaded.js', 'export const loaded = []'],
  ...IMPORTED.map((name) => [
    `${name}.js`,
    `import { loaded } from './loaded.js'\nloaded.push('${name}')\nexport const ${name} = '${name}'`,
  ]),
])

/** A project whose `main` exports the modules that were loaded, and then a trace for each of the 12 choices. */
export function randomFactory(random, typed) {
  const { below, pick, times } = random
  const byObject = below(3) === 0
  const choice = (name) => (byObject ? `c.${name}` : name)
  let serial = 0

  const atom = () =>
    pick([
      choice('on'),
      choice('on'),
      choice('n'),
      choice('n'),
      choice('mode'),
      'derived',
      'v',
      'outer',
      '1',
      `'a'`,
      'null',
      'hoisted()',
      ...(typed ? [pick(['LIMIT', 'Level.High', `${choice('n')}!`])] : []),
    ])

  function expression(depth) {
    if (depth === 0) return atom()
    const e = () => (below(2) ? atom() : `(${expression(depth - 1)})`)
    return pick([
      () => `${e()} ${pick(['+', '-', '*', '**', '===', '!=', '<', '&&', '||', '??', '&', ','])} ${e()}`,
      () => `${e()} ${pick(['&&', '||', '??'])} log(${e()})`,
      () => `${pick(['!', '-', 'typeof ', 'void '])}${e()}`,
      () => `${e()} ? ${e()} : ${e()}`,
      () => `log(${e()})`,
      () => `v = ${e()}`,
      () => `\`\${${e()}}-\${${e()}}\``,
      () => `${choice('n')}.toFixed(1)`,
      () => `select(${choice('on')}, { true: ${e()}, false: ${e()} })`,
      () => `select(${choice('mode')}, { a: ${e()}, '': ${e()} })`,
      () => `((${byObject ? 'c' : 'n'}) => ${e()})(${byObject ? '{ n: 7 }' : 7})`,
      () => `JSON.stringify({ ${byObject ? '...c' : 'on, n'}, k: ${e()} })`,
      () => `[${e()}]?.[${choice('n')}]`,
      () => `(${choice('on')} ? box.self : box.self)()`,
      // With brackets round its last operand, TypeScript would read this as a generic call.
      () => `[v < outer${pick([',', ' |', ' &'])} v > ${pick([choice('n'), 'derived', `!${choice('on')}`])}]`,
      () => `${pick([choice('on'), `${choice('n')} > 5`])} ? ${pick(['first', 'space.second'])} : ${e()}`,
      ...(typed
        ? [() => pick([`${e()} as any`, `<any>${e()}`, `${e()} satisfies unknown`, `log<unknown>(${e()})`])]
        : []),
    ])()
  }

  function statement(depth) {
    const e = () => `(${expression(2)})`
    const test = () =>
      pick([choice('on'), `!${choice('on')}`, `${choice('n')} > 0`, choice('mode'), 'derived', e()])
    if (depth === 0)
      return pick([
        () => `log(${e()})`,
        () => `${test().replace(/^\(.*/s, 'v')} && log(${++serial})`,
        () => `var v = ${e()}`,
        () => `v = ${expression(1)}`,
      ])()
    const s = () => statement(below(depth))
    const block = () => `{\n${times(1 + below(3), s).join(pick(['\n', ';\n']))}\n}`
    const id = ++serial
    return pick([
      () => `if (${test()}) ${s()}`,
      () => `if (${test()}) ${block()} else ${s()}`,
      () => `if (${test()}) { var w = ${e()} } else if (${test()}) return ${e()}`,
      () => `for (let i = ${choice('n')}; i < 2; i++) { if (${test()}) continue\n${s()} }`,
      () => `for (const ${byObject ? 'c' : 'on'} of [${byObject ? '{ on: 5, n: 1 }' : 5}]) ${block()}`,
      () => `for (var key in { a: 1 }) ${s()}`,
      () => `while (${test()}) { ${s()}\nbreak }`,
      () => `do ${block()} while (${choice('n')} > 50)`,
      () => `label${id}: { if (${test()}) break label${id}\n${s()} }`,
      () =>
        `switch (${choice('n')}) { case -1: ${s()}\n${pick(['break', ''])}\ndefault: ${s()}\n${pick(['break', ''])}\ncase 2: ${block()} }`,
      () =>
        `try { ${s()}\nif (${test()}) throw ${e()} } catch (${byObject ? 'error' : 'mode'}) ${block()} finally ${block()}`,
      () => `{ const derived = ${choice('n')} + 1\n${s()} }`,
      () =>
        `{ ${pick(['', 'log(late());'])} const k = ${choice('n')} * 2; log(late()); function late() { return k } }`,
      () =>
        `{ class K { static s = ${e()}\nf = ${expression(1).replace(/.*,.*/s, '0')}\nstatic { var v = ${e()} } get g() { return ${e()} } }; log([K.s, new K().f, new K().g]) }`,
      () => `{ function* g() { yield ${e()}; if (${test()}) yield ${e()} }; log([...g()]) }`,
      () => `{ const { p = ${e()}, [${choice('mode')}]: q } = { a: 1 }; log([p, q]) }`,
      () => `later.push(() => ${e()})`,
      () => (below(6) === 0 ? `${choice('n')} = 9` : ';'),
      block,
      ...(typed
        ? [
            () =>
              `{ enum Local { A = ${choice('n')}, B = A + 1, derived = 7, C = derived }; log([Local.B, Local.C]) }`,
            () => `{ type derived = typeof ${choice('n')}; const k: derived = ${e()}; log([k, derived]) }`,
            () =>
              `{ class P { constructor(public p = ${e()}, readonly on = 4) { log(on) } }; log(new P().p) }`,
          ]
        : []),
    ])()
  }

  const factory = `const make = template(${AXES}, (${byObject ? 'c' : '{ on, n, mode }'}) => {
  var v
  const derived = ${pick([`${choice('n')} === 0`, `${choice('on')} ? ${choice('n')} : ${choice('mode')}`, 'outer'])}
  function hoisted() { return derived }
  return () => {
${times(2 + below(4), () => statement(3)).join('\n')}
    return [v, w]
  }
})`
  // The blocks of a namespace share what they export, which hides the outer constant.
  const inNamespace = `namespace Space { ${pick(['export ', ''])}const LIMIT = 2 }
namespace Space { export ${factory} }
const { make } = Space`

  const main = `import { select, template } from 'static-dispatch'
import { first } from './first.js'
import { unused } from './unused.js'
import * as space from './second.js'
import { loaded } from './loaded.js'
let trace = [], later = [], outer = 3, w = 'outer w'
const log = (value) => (trace.push(value), value)
const box = { self() { return this === box } }
${typed ? 'const LIMIT = 1\nenum Level { Low = -1, High }' : ''}
${typed && below(2) ? inNamespace : factory}
const results = [loaded]
for (const on of [false, true]) for (const n of [-1, 0, 2]) for (const mode of ['a', '']) {
  trace = []
  try {
    log(make({ on, n, mode })())
    for (const run of later.splice(0)) log(run())
  } catch (error) {
    log(error?.name)
  }
  results.push(trace)
}
export default results`
  return { ...SUPPORT, [typed ? 'main.ts' : 'main.js']: main }
}
