/** Past this many functions the fused body is too large for engines to inline into. */
const MAX_FUSED = 256

/** Prints a factory that takes `count` functions and fuses them, or gives `undefined` if they are too many. */
export function printFuse(count: number): string | undefined {
  if (count > MAX_FUSED) return undefined
  const names = Array.from({ length: count }, (_, i) => `f${i}`)
  const results = (args: string): string => `return[${names.map((name) => `${name}(${args})`)}];`
  // A spread call cannot be inlined, so the usual argument counts are spelled out.
  const cases = ['a[0]', 'a[0],a[1]', 'a[0],a[1],a[2]'].map((args, i) => `case ${i + 1}:${results(args)}`)
  return `(${names})=>(...a)=>{switch(a.length){${cases.join('')}}${results('...a')}}`
}
