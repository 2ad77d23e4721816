import { atMost, builds, each, faster, ours, running } from './define.js'

const LENGTH = 4096

/** Every variant of one loop is a call site. `body` writes the loop from an expression for each flag. */
function variantsRow({ id, title, kinds, flags, body, targets }) {
  const variants = 2 ** flags.length
  const kindOf = (n) => `${kinds[Math.floor(n / variants)]}Array`
  const valuesOf = (n) => flags.map((_, i) => Boolean((n >> i) & 1))
  const loop = (values) => `for (let i = 0; i < src.length; i++) { ${body(...values)} }\nreturn dst`
  const asText =
    (flag) =>
    (then, otherwise = '') =>
      `if (${flag}) { ${then} } else { ${otherwise} }`
  const decided =
    (value) =>
    (then, otherwise = '') =>
      value ? then : otherwise
  const calling = (imports, callee, declaration) =>
    running(imports, (n) => `return ${callee(n)}`, declaration)
  const axes = `{ Kind: [${kinds.map((kind) => `${kind}Array`)}], ${flags.map((flag) => `${flag}: [false, true]`)} }`
  const templated = calling(
    `${ours('template')}\nconst convert = template(${axes}, ({ ${flags} }) => (src, dst) => { ${loop(flags.map(asText))} })`,
    (n) => `copy${n}(src${n}, dst${n})`,
    (n) =>
      `const copy${n} = convert({ Kind: ${kindOf(n)}, ${each(flags.length, (i) => `${flags[i]}: ${valuesOf(n)[i]}`, ', ')} })`,
  )
  return {
    id,
    title,
    unit: 'item',
    units: LENGTH,
    sites: kinds.length * variants,
    data: (n) =>
      `const src${n} = ${kindOf(n)}.from({ length: ${LENGTH} }, () => random() * 100), dst${n} = new ${kindOf(n)}(${LENGTH})`,
    contenders: {
      'pasted copies': calling(
        '',
        (n) => `copy${n}(src${n}, dst${n})`,
        (n) => `function copy${n}(src, dst) { ${loop(valuesOf(n).map(decided))} }`,
      ),
      plugin: builds(templated).plugin,
      'no plugin': builds(templated).portable,
      'one shared body': calling(
        `function convert(src, dst, ${flags}) { ${loop(flags.map(asText))} }`,
        (n) => `convert(src${n}, dst${n}, ${valuesOf(n)})`,
      ),
    },
    targets: [...atMost('plugin', 1.1, 'pasted copies'), ...targets],
  }
}

export default [
  variantsRow({
    id: 'template-kinds',
    title: 'A loop over six typed-array kinds and three flags',
    kinds: ['Uint8', 'Int16', 'Uint16', 'Int32', 'Float32', 'Float64'],
    flags: ['twice', 'invert', 'clamp'],
    body: (twice, invert, clamp) =>
      `let x = src[i]; ${twice('x *= 2;')} ${invert('x = 200 - x;')} ${clamp('if (x > 250) x = 250;')} dst[i] = x`,
    targets: faster('plugin', 8, 'one shared body'),
  }),
  variantsRow({
    id: 'template-flags',
    title: 'A loop with four flags, all 16 variants in use',
    kinds: ['Float64'],
    flags: ['scale', 'negate', 'square', 'shift'],
    body: (scale, negate, square, shift) =>
      `let x = src[i]; ${scale('x *= 1.5;')} ${square('x *= x;')} ${negate('x = -x;')} ${shift('dst[i] = x + 7', 'dst[i] = x')}`,
    targets: [],
  }),
]
