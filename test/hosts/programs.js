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

export const TYPED_PLACES = ['main.ts:4 template', 'main.ts:9 maxBy']

export const TYPED_THROW = /from the second copy\n.*main\.ts:5:/

/** Each line of a printed report as `file:line name`, with `(left)` after a call that was not compiled. */
export const placesIn = (printed) =>
  Array.from(
    printed.matchAll(/\[static-dispatch\] .*?([^/]+:\d+):\d+ (\w+): (left to the run time)?/g),
    ([, place, name, left]) => `${place} ${name}${left ? ' (left)' : ''}`,
  ).sort()
