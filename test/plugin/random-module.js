/** Writes one module of a generated project. All modules use the same private names, with values of their own. */
import { arrowCalls } from './random-arrows.js'
import { bodies } from './random-body.js'

const LIBRARY = [
  '_',
  'extremumIndex',
  'forward',
  'lift',
  'match',
  'maxBy',
  'shape',
  'sorted',
  'template',
  'when',
]
const EXPORTS = [
  'SIZE',
  'FORMAT',
  'BOX',
  'LIST',
  'Kind',
  'level',
  'raise',
  'first',
  'second',
  'made',
  'chosen',
]

/** The ways to import `names`. Each gives the statement, and how to refer to a name. */
const IMPORTS = {
  named: (names, from) => [`import { ${names} } from '${from}'`, (name) => name],
  renamed: (names, from, id) => [
    `import { ${names.map((name) => `${name} as ${id}_${name}`)} } from '${from}'`,
    (name) => `${id}_${name}`,
  ],
  namespace: (_names, from, id) => [`import * as ${id} from '${from}'`, (name) => `${id}.${name}`],
}

export const exportsOf = (index) => EXPORTS.map((name) => `${name}${index}`)

/**
 * `sees` lists the modules that it imports, and `arrows` the kinds of library call that it may make.
 * The module exports `run<index>`, which calls templates.
 */
export function randomModule(random, { index, typed, sees, arrows }) {
  const { below, pick, times } = random
  const importing = (...args) => pick(Object.values(IMPORTS))(...args)
  const [libraryImport, library] = importing(
    LIBRARY,
    pick(['static-dispatch', 'static-dispatch', './library.js']),
    'lib',
  )
  const imports = sees.map((other) => [
    other,
    ...importing(exportsOf(other), below(3) ? `./m${other}.js` : './barrel.js', `m${other}`),
  ])
  const homes = [[index, '', (name) => name], ...imports, ...imports]
  const shared = (name, [other, , refer] = pick(homes)) => refer(`${name}${other}`)

  function call(args) {
    const [callee, choice] = [
      shared(pick(['first', 'second'])),
      pick([
        `{ up: ${pick(['true', 'false', 'state > 1', 'log(state)'])}, size: 1 }`,
        '{ size: log(1), up: log(true) }',
        '{ size: 1 }',
      ]),
    ]
    const odd = [
      `${callee}?.(${args})`,
      `${callee}.call({ tag: 'receiver' }, ${args})`,
      `unknown(${callee})(${args})`,
    ]
    if (!callee.includes('.')) odd.push(`((${callee}) => ${callee}(${args}))(helper)`)
    return pick([
      ...times(4, () => `${callee}(${args})`),
      `${shared('made')}(${choice})(${args})`,
      `${shared('chosen')}(${args})`,
      pick(odd),
    ])
  }
  const written = arrowCalls(random, library)
  const { body, args } = bodies(random, {
    call,
    count: () =>
      pick([
        shared('SIZE'),
        `${shared('FORMAT')}.size`,
        `${shared('BOX')}.size`,
        `${shared('Kind')}.B`,
        shared('level'),
        `${shared('LIST')}.length`,
        'local',
      ]),
    value: () =>
      pick([
        'local',
        'late',
        'state',
        `${shared('FORMAT')}.mode`,
        `${shared('LIST')}[1]`,
        `${shared('raise')}()`,
      ]),
    object: () => shared(pick(['FORMAT', 'FORMAT', 'BOX'])),
    list: () => pick([shared('LIST'), '[0, 2]']),
    extra: arrows.flatMap((kind) =>
      times(
        2,
        () =>
          (...given) =>
            pick(written[kind])(...given),
      ),
    ),
  })

  const type = (text) => (typed ? text : '')
  const frozen = (literal) => (typed && below(2) ? `${literal} as const` : `Object.freeze(${literal})`)

  function fn() {
    const [parameters, start = ''] = pick([
      [`d, n${type(': number')}, a${type('?: T')}, f${type('?: (x: T) => unknown')}, o${type('?: object')}`],
      ['d, n, a, f, o'],
      [`d, n, a, f, { size = ${pick(['1', 'n'])} } = {}`, 'const o = { size };'],
      [
        `d, n = ${pick(['2', 'local', shared('SIZE')])}, a = ${pick(['n', 'log(state)', 'true'])}, f = helper, o = ${shared('FORMAT')}`,
      ],
      ['d, n, ...rest', 'let [a, f, o] = rest;'],
    ])
    const [head, own] = [`${type('<T,>')}(${parameters})`, below(2) === 0]
    const text = `{\n${start}\n${body(own)}\n}`
    return own ? `function ${pick(['', 'named'])}${head} ${text}` : `${head} => ${text}`
  }
  const declare = (name) =>
    pick([
      () => `export const ${name} = ${library('template')}(${fn()});`,
      () => `const ${name} = ${library('template')}(${fn()});\nexport { ${name} };`,
      () =>
        `export let ${name} = ${library('template')}(${fn()});\nlater(() => { ${below(2) ? `${name} = () => 'reassigned'` : ''} });`,
      () => `const ${name}Body = ${fn()};\nexport const ${name} = ${library('template')}(${name}Body);`,
    ])()
  const attempts = (count) => times(count, () => `attempt(() => ${call(args())});`).join('\n')

  return `${libraryImport}
import { attempt, later, log, resize, unknown } from './trace.js'
${imports.map(([, statement]) => statement).join('\n')}
log('loading ${index}');
${below(4) ? '' : `const Math = { abs: () => 'hidden in ${index}' };`}
${typed ? `export enum Kind${index} { A = ${below(2)}, B }` : `export const Kind${index} = ${frozen(`{ A: 0, B: ${below(3)} }`)};`}
export const SIZE${index} = ${below(4)};
export const FORMAT${index} = ${frozen(`{ size: ${below(3)}, mode: ${pick([`'a'`, `''`, 'true'])} }`)};
export const LIST${index} = ${frozen(`[${pick(['1, 2', '0, 1, 3', '2, 1'])}]`)};
export const BOX${index} = { size: 1, open: true };
export let level${index} = 0;
export function raise${index}() { BOX${index}.size ^= 3; return (level${index} = (level${index} + 1) % 3) }
const local = ${below(3)};
let state = ${index};
function helper(x) { return log([${index}, x]).length }
function unbound() { return this === undefined }
class Thing { tag = 'thing ${index}' }
${declare(`first${index}`)}
${below(3) ? '' : attempts(1)}
${declare(`second${index}`)}
export const made${index} = ${library('template')}({ up: ${pick(['[false, true]', '[undefined, false, true]'])}, size: ${pick(['[1, 2]', `LIST${index}`])} }, ({ up, size }) => (d, n = size, a = up, f, o) => {
log(size);
${body(false)}
});
export const chosen${index} = made${index}({ up: true, size: 1 });
${below(3) ? '' : attempts(1)}
const late = ${pick(['1', `'late ${index}'`])};
export function run${index}() {
${attempts(3)}
}`
}
