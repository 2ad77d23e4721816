/** A PNG's inflated data: each row is a filter type, then `stride` filtered bytes. */
export interface Image {
  rows: Uint8Array
  height: number
  stride: number
  pixelBytes: 1 | 2 | 3 | 4
}

/** The neighbour nearest to left + up - corner, as the PNG specification defines it. */
export function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner)
  const fromUp = Math.abs(left - corner)
  const fromCorner = Math.abs(left + up - 2 * corner)
  return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner
}
