/**
 * The working memory of a sort. Typed arrays, because V8 asks the system for new pages for each large plain array,
 * which on some machines costs more than the sorting.
 */
export interface Scratch {
  /** The positions of the items in the input, in the order found so far. */
  readonly slots: Int32Array
  /** Holds a range of slots while it is dealt. */
  readonly cards: Int32Array
  /** By slot. */
  readonly estimates: Float64Array
}

/** A typed array takes longer to make than a short list takes to sort, so one scratch of this size is kept. */
const KEPT_LENGTH = 1024

let spare: Scratch | undefined

const newScratch = (length: number): Scratch => ({
  slots: new Int32Array(length),
  cards: new Int32Array(length),
  estimates: new Float64Array(length),
})

/** Lends room for at least `length` items. A sort that starts meanwhile, in a key function, gets other room. */
export function borrowScratch(length: number): Scratch {
  if (length > KEPT_LENGTH) return newScratch(length)
  const scratch = spare ?? newScratch(KEPT_LENGTH)
  spare = undefined
  return scratch
}

export function returnScratch(scratch: Scratch): void {
  if (scratch.slots.length === KEPT_LENGTH) spare = scratch
}
