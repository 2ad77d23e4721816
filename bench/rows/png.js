import { inflateSync } from 'node:zlib'
import { PNG } from 'pngjs'
import { fingerprint } from '../measure.js'
import { below } from '../random.js'
import { atMost, builds, each, faster, returning, workload } from './define.js'

const WIDTH = 512
const HEIGHT = 24
const COLOR_TYPES = { 1: 0, 2: 4, 3: 2, 4: 6 }

/** A noisy gradient that pngjs encodes with one filter, and the bytes that pngjs decodes from it. */
function encode(filterType, pixelBytes) {
  const colorType = COLOR_TYPES[pixelBytes]
  const stride = WIDTH * pixelBytes
  const data = Buffer.from(
    Array.from({ length: stride * HEIGHT }, (_, i) => (i % stride) / 9 + (i / stride) * 3 + below(6)),
  )
  const options = { filterType, colorType, inputColorType: colorType, inputHasAlpha: pixelBytes % 2 === 0 }
  const file = PNG.sync.write({ width: WIDTH, height: HEIGHT, data }, options)
  const chunks = []
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
    if (file.toString('latin1', at + 4, at + 8) === 'IDAT')
      chunks.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)))
  }
  // pngjs always decodes to RGBA; keep the channels that the file has.
  const channels = { 1: [0], 2: [0, 3], 3: [0, 1, 2], 4: [0, 1, 2, 3] }[pixelBytes]
  const pixels = PNG.sync.read(file).data.filter((_, i) => channels.includes(i % 4))
  return {
    rows: inflateSync(Buffer.concat(chunks)).toString('base64'),
    stride,
    pixelBytes,
    pixels: [...pixels],
  }
}

let encoded
const images = () => (encoded ??= Array.from({ length: 20 }, (_, n) => encode(n >> 2, (n & 3) + 1)))

const FIRST_PIXEL = ['0', '0', 'out[at + i - stride]', '(out[at + i - stride] >> 1)', 'out[at + i - stride]']
const predictions = (size) => [
  '0',
  `out[p - ${size}]`,
  'out[p - stride]',
  `((out[p - ${size}] + out[p - stride]) >> 1)`,
  `paeth(out[p - ${size}], out[p - stride], out[p - stride - ${size}])`,
]
const rowLoop = (size, first, rest) =>
  `
  for (let i = 0; i < ${size}; i++) out[at + i] = src[from + i] + ${first}
  for (let i = ${size}; i < stride; i++) { const p = at + i; out[p] = src[from + i] + ${rest} }`.replaceAll(
    ' + 0',
    '',
  )
const byFilter = (options) =>
  `(${each(4, (filter) => `filter === ${filter} ? ${options[filter]} : `, '')}${options[4]})`

const handWritten = (declarations, callee) => `import { paeth } from ${workload('png-format.ts')}
  ${declarations}
  function unfilter({ rows, height, stride, pixelBytes }, out) {
    for (let y = 0; y < height; y++) {
      const from = y * (stride + 1), filter = rows[from]
      ${callee}rows, from + 1, out, (y + 1) * stride, stride)
    }
  }`

const decoding = (imports) =>
  returning(imports, (n) => `unfilter(image${n}, out${n}), out${n}.subarray(image${n}.stride)`)
const templated = builds(decoding(`import { unfilter } from ${workload('png.ts')}`))

export default {
  id: 'png',
  title: 'PNG row unfiltering: five filters, four pixel sizes',
  unit: 'byte',
  units: WIDTH * HEIGHT * 2.5,
  sites: 20,
  data(n) {
    const { rows, stride, pixelBytes } = images()[n]
    return `const image${n} = { rows: Uint8Array.from(atob('${rows}'), (c) => c.charCodeAt(0)), height: ${HEIGHT}, stride: ${stride}, pixelBytes: ${pixelBytes} }
      const out${n} = new Uint8Array(${stride * (HEIGHT + 1)})`
  },
  expected: () => fingerprint(images().map(({ pixels }) => pixels)),
  contenders: {
    'pasted copies': decoding(
      handWritten(
        `const copies = [${each(20, (n) => `(src, from, out, at, stride) => { ${rowLoop((n & 3) + 1, FIRST_PIXEL[n >> 2], predictions((n & 3) + 1)[n >> 2])} }`, ',\n')}]`,
        'copies[filter * 4 + pixelBytes - 1](',
      ),
    ),
    plugin: templated.plugin,
    'no plugin': templated.portable,
    'one shared body': decoding(
      handWritten(
        `function unfilterRow(filter, size, src, from, out, at, stride) { ${rowLoop('size', byFilter(FIRST_PIXEL), byFilter(predictions('size')))} }`,
        'unfilterRow(filter, pixelBytes, ',
      ),
    ),
  },
  targets: [...atMost('plugin', 1.1, 'pasted copies'), ...faster('plugin', 1, 'one shared body')],
}
