/** A TypeScript program for real builds. `src/main.ts` exports `result` and `fail`. */
export const TYPED = {
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',

  'src/main.ts': `import { maxBy, template } from 'static-dispatch'
interface Item { n: number }

const check = template({ strict: [false, true] }, ({ strict }) => (): void => {
  if (strict) throw new Error('from the second copy')
})
export const fail = (strict: boolean = true) => check({ strict })()
const copied = new Set([false, true].map((strict) => String(check({ strict })))).size === 2
export const result = [maxBy([{ n: 1 }, { n: 5 }], (item: Item) => item.n)!.n, copied].join('-')`,
}

export const TYPED_RESULT = '5-true'

export const TYPED_PLACES = [
  'main.ts:4 template',
  'main.ts:7 instance',
  'main.ts:8 instance',
  'main.ts:9 maxBy',
]

export const TYPED_THROW = /from the second copy\n.*main\.ts:5:/

/** Each line of a printed report as `file:line name`, with `(left)` after a call that was not compiled. */
export const placesIn = (printed) =>
  Array.from(
    printed.matchAll(/\[static-dispatch\] .*?([^/]+:\d+):\d+ (\w+): (left to the run time)?/g),
    ([, place, name, left]) => `${place} ${name}${left ? ' (left)' : ''}`,
  ).sort()

/**
 * A function template that is reached through an alias and a barrel, and given an imported constant. With `ts`,
 * imports still say `.js`. `src/linked` exports `linked` and `failInCopy`.
 */
export const linkedProgram = (extension = 'js', alias = '@/') => ({
  [`src/linked.${extension}`]: `import { scale } from '${alias}kernels/index.js'
import { FACTOR } from './factor.js'
export const linked = scale(2, FACTOR)
export const failInCopy = () => scale(-1, FACTOR)`,

  [`src/factor.${extension}`]: 'export const FACTOR = 30001',

  [`src/kernels/index.${extension}`]: `export * from './scale.js'`,

  [`src/kernels/scale.${extension}`]: `import { template } from 'static-dispatch'
${'\n'.repeat(5)}
export const scale = template((n${extension === 'ts' ? ': number' : ''}, factor) => {
  if (n < 0) throw new Error('from a copy')
  return n * factor + (/\\d{5}/.test(String(() => factor)) ? ' by a copy' : ' by the plain function')
})`,
})

export const LINKED_RESULT = '60002 by a copy'

export const LINKED_THROW = /from a copy\n.*scale\.[jt]s:9:/

export const linkedPlaces = (extension = 'js') => [
  `linked.${extension}:3 template`,
  `linked.${extension}:4 template`,
  `scale.${extension}:8 template`,
]

/** A `report` function, and what it has been given, in the form of `placesIn`. */
export function recorder() {
  const sites = []
  const place = ({ file, line, name, compiled }) =>
    `${file.split(/[\\/]/).at(-1)}:${line} ${name}${compiled ? '' : ' (left)'}`
  return { sites, report: (site) => void sites.push(site), taken: () => sites.splice(0).map(place).sort() }
}
