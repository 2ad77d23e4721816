import { refuse } from '../common/check'
import { lengthOf } from './checks'

interface Cursor {
  /** The index to find, or -1 if no leaf can have it. */
  readonly wanted: number
  passed: number
  leaf: unknown
}

/** Moves the cursor through the data, and tells whether it came to the wanted leaf. */
export type Seek = (data: unknown, cursor: Cursor) => boolean

export const seekLeaf: Seek = (leaf, cursor) => ((cursor.leaf = leaf), cursor.passed++ === cursor.wanted)

/** For a list whose items have `size` leaves each: goes straight to the item that has the leaf. */
export const seekItem =
  (seek: Seek, size: number): Seek =>
  (data, cursor) => {
    const count = lengthOf(data as unknown[], 0) * size
    const ahead = cursor.wanted - cursor.passed
    const isHere = ahead >= 0 && count > ahead
    const skipped = isHere ? ahead - (ahead % size) : count
    cursor.passed += skipped
    return isHere && seek((data as unknown[])[skipped / size], cursor)
  }

export const leafAt = (seek: Seek, data: unknown, index: number): unknown => {
  const wanted = typeof index === 'number' && index >>> 0 === index ? index : -1
  const cursor: Cursor = { wanted, passed: 0, leaf: undefined }
  return seek(data, cursor)
    ? cursor.leaf
    : refuse(`The index must be a whole number from 0 to ${cursor.passed - 1}`, index, RangeError)
}
