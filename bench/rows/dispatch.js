import { atMost, builds, each, FAST, faster, ours, running } from './define.js'

const CALLS = 1024
const LONG = 65_536

/** Site `n` has its own tag field, its own tags and its own object shape. */
const tag = (n, i) => `'t${n}_${i}'`
const tagged = (name, n, count) =>
  `const ${name}${n} = list(${CALLS}, () => ({ kind${n}: tags${n}[below(${count})], value: below(100) }))`
const tags = (n, count) => `const tags${n} = [${each(count, (i) => tag(n, i), ', ')}]`

const summing = (imports, inputs, args, declaration) =>
  running(
    imports,
    (n) =>
      `let sum = 0\nfor (let i = 0; i < ${inputs}${n}.length; i++) sum = (sum + table${n}(${args(n)})) | 0\nreturn sum`,
    declaration,
  )

const onPairs = (imports, declaration) =>
  summing(imports, 'left', (n) => `left${n}[i], right${n}[i]`, declaration)
const cells = (write, separator) =>
  each(16, (cell) => write(cell >> 2, cell & 3, `a.value * ${cell + 1} - b.value`), separator)
const kind = (n, i) => `{ kind${n}: ${tag(n, i)} }`

const fourByFour = {
  id: 'table-4x4',
  title: 'Six live 4 × 4 tables on tagged objects, 1,024 random pairs each',
  unit: 'call',
  units: CALLS,
  sites: 6,
  data: (n) => [tags(n, 4), tagged('left', n, 4), tagged('right', n, 4)].join('\n'),
  contenders: {
    'by hand': onPairs(
      '',
      (n) => `function table${n}(a, b) { switch (a.kind${n}) {
      ${cells((i, j, result) => `${j === 0 ? `case ${tag(n, i)}: switch (b.kind${n}) {` : ''} case ${tag(n, j)}: return ${result}${j === 3 ? '} break' : ''}`)}
      } throw new Error('no match') }`,
    ),
    ...builds(
      onPairs(
        ours('dispatch'),
        (n) => `const table${n} = dispatch()
      ${cells((i, j, result) => `.on([${kind(n, i)}, ${kind(n, j)}], (a, b) => ${result})`)}.exhaustive()`,
      ),
    ),
    'typed-function': onPairs(
      `import typed from 'typed-function'`,
      (n) => `const typed${n} = typed.create()
      typed${n}.clear()
      typed${n}.addTypes([${each(4, (i) => `{ name: ${tag(n, i)}, test: (x) => x.kind${n} === ${tag(n, i)} }`, ', ')}], false)
      const table${n} = typed${n}({ ${cells((i, j, result) => `'t${n}_${i}, t${n}_${j}': (a, b) => ${result}`, ',\n')} })`,
    ),
    defmulti: onPairs(
      `import { defmulti } from '@thi.ng/defmulti'`,
      (n) => `const table${n} = defmulti((a, b) => a.kind${n} + b.kind${n})
      ${cells((i, j, result) => `table${n}.add(${tag(n, i)} + ${tag(n, j)}, (a, b) => ${result})`)}`,
    ),
    'ts-pattern': onPairs(
      `import { match } from 'ts-pattern'`,
      (n) => `const table${n} = (a, b) => match([a, b])
      ${cells((i, j, result) => `.with([${kind(n, i)}, ${kind(n, j)}], () => ${result})`)}.exhaustive()`,
    ),
  },
  targets: [
    ...atMost(FAST, 1.2, 'by hand'),
    ...faster(FAST, 8, 'typed-function', 'defmulti'),
    ...faster('portable', 2, 'typed-function', 'defmulti'),
  ],
}

function oneArgument(count) {
  const onOne = (imports, declaration) => summing(imports, 'left', (n) => `left${n}[i]`, declaration)
  const result = (i) => `a.value + ${i}`
  return {
    id: `table-${count}-tags`,
    title: `One argument, ${count} tags`,
    unit: 'call',
    units: CALLS,
    data: (n) => [tags(n, count), tagged('left', n, count)].join('\n'),
    contenders: {
      'by hand': onOne(
        '',
        (n) =>
          `function table${n}(a) { switch (a.kind${n}) { ${each(count, (i) => `case ${tag(n, i)}: return ${result(i)}`)} } }`,
      ),
      ...builds(
        onOne(
          ours('dispatch'),
          (n) => `const table${n} = dispatch().cases('kind${n}', {
        ${each(count, (i) => `${tag(n, i)}: (a) => ${result(i)},`)} }).exhaustive()`,
        ),
      ),
      arktype: onOne(
        `import { match } from 'arktype'`,
        (n) => `const table${n} = match.at('kind${n}').match({
        ${each(count, (i) => `"${tag(n, i)}": (a) => ${result(i)},`)} default: 'assert' })`,
      ),
    },
    targets: faster(FAST, 1, 'arktype'),
  }
}

const numbers = (n) => `const numbers${n} = list(${CALLS}, () => below(1000))`
const special = (n) => `const special${n} = (one, b) => b * 3 + ${n}`

const literalArgument = {
  id: 'table-literal',
  title: 'A literal argument that picks a special row',
  unit: 'call',
  units: CALLS,
  data: (n) => `${numbers(n)}\n${special(n)}`,
  contenders: {
    'the handler itself': summing(
      '',
      'numbers',
      (n) => `1, numbers${n}[i]`,
      (n) => `const table${n} = special${n}`,
    ),
    ...builds(
      summing(
        ours('dispatch'),
        'numbers',
        (n) => `1, numbers${n}[i]`,
        (n) => `const table${n} = dispatch().on([1], special${n}).otherwise((a, b) => a * b)`,
      ),
    ),
  },
  targets: atMost(FAST, 1.2, 'the handler itself'),
}

const smallFunctions = (n) => `[${each(8, (i) => `(x) => (x ^ ${n}) * ${i + 1}`, ', ')}]`
const addingUp = (imports, declaration) =>
  running(
    imports,
    (n) => `let sum = 0
    for (let i = 0; i < ${CALLS}; i++) {
      const results = all${n}(numbers${n}[i])
      sum = (sum + results[i & 7]) | 0
    }
    return sum`,
    declaration,
  )

const fuse = {
  id: 'fuse',
  title: '`fuse` of eight small functions',
  unit: 'call',
  units: CALLS,
  data: numbers,
  contenders: {
    'a loop': addingUp(
      '',
      (n) => `const functions${n} = ${smallFunctions(n)}
      function all${n}(x) {
        const results = new Array(functions${n}.length)
        for (let i = 0; i < functions${n}.length; i++) results[i] = functions${n}[i](x)
        return results
      }`,
    ),
    ...builds(addingUp(ours('fuse'), (n) => `const all${n} = fuse(${smallFunctions(n)})`)),
  },
  targets: faster(FAST, 2, 'a loop'),
}

/** The same tables on a sequence too long for the processor to learn, so that its branches are mispredicted. */
const unpredictable = {
  ...fourByFour,
  id: 'table-4x4-long',
  title: 'The same tables on 65,536 random pairs, too many to predict',
  units: LONG,
  data: (n) => `${fourByFour.data(n).replaceAll(/left|right/g, '$&Pool')}
    const left${n} = list(${LONG}, () => leftPool${n}[below(256)]), right${n} = list(${LONG}, () => rightPool${n}[below(256)])`,
  contenders: Object.fromEntries(
    Object.entries(fourByFour.contenders).filter(([name]) => name !== 'ts-pattern'),
  ),
  targets: [],
}

export default [fourByFour, unpredictable, oneArgument(4), oneArgument(200), literalArgument, fuse]
