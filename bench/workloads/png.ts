/** PNG row unfiltering: one body for every filter type and pixel size. */
import { template } from 'static-dispatch'
import { paeth, type Image } from './png-format.js'

const unfilterRow = template(
  { filter: [0, 1, 2, 3, 4], pixelBytes: [1, 2, 3, 4] },
  ({ filter, pixelBytes }) =>
    (src: Uint8Array, from: number, out: Uint8Array, at: number, stride: number): void => {
      for (let i = 0; i < pixelBytes; i++) {
        const up = filter >= 2 ? out[at + i - stride] : 0
        out[at + i] = src[from + i] + (filter === 3 ? up >> 1 : up)
      }
      for (let i = pixelBytes; i < stride; i++) {
        const p = at + i
        if (filter === 0) out[p] = src[from + i]
        else if (filter === 1) out[p] = src[from + i] + out[p - pixelBytes]
        else if (filter === 2) out[p] = src[from + i] + out[p - stride]
        else if (filter === 3) out[p] = src[from + i] + ((out[p - pixelBytes] + out[p - stride]) >> 1)
        else
          out[p] = src[from + i] + paeth(out[p - pixelBytes], out[p - stride], out[p - stride - pixelBytes])
      }
    },
)

/** Fills `out`, which begins with one row of zeros, with the image's pixels. */
export function unfilter({ rows, height, stride, pixelBytes }: Image, out: Uint8Array): void {
  for (let y = 0; y < height; y++) {
    const from = y * (stride + 1)
    const filter = rows[from] as 0 | 1 | 2 | 3 | 4
    unfilterRow({ filter, pixelBytes })(rows, from + 1, out, (y + 1) * stride, stride)
  }
}
