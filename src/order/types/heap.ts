/**
 * A priority queue. Iterating it gives the items best first and leaves it intact.
 * @example
 * const queue: Heap<number> = heap<number>('min')
 * queue.pushAll([3, 1, 2])
 * queue.pop() // => 1
 */
export interface Heap<Item> extends Iterable<Item> {
  /** How many items it holds. */
  readonly size: number
  /** Adds an item in O(log n). Its key is read now, once. */
  push(item: Item): void
  /** Adds every item, or none if reading one of them throws. */
  pushAll(items: Iterable<Item>): void
  /** Removes and returns the best item in O(log n). */
  pop(): Item | undefined
  /** The best item, left in place. */
  peek(): Item | undefined
  /** Removes every item. */
  clear(): void
  /** Removes every item and returns them, best first. */
  drain(): Item[]
}

/**
 * A heap that holds each item once, by SameValueZero. Pushing an item again reads its key again, and moves it.
 * @example
 * const queue: UniqueHeap<string> = heap<string>('min', 'length', { unique: true })
 * queue.pushAll(['fig', 'pear', 'fig'])
 * queue.size // => 2
 */
export interface UniqueHeap<Item> extends Heap<Item> {
  /** Whether it holds the item, in O(1). */
  has(item: Item): boolean
  /** Removes the item in O(log n), and says whether it was there. */
  delete(item: Item): boolean
}

/**
 * The last argument of {@link heap}.
 * @example
 * const options: HeapOptions = { stable: true }
 * heap<string>('min', 'length', options).size // => 0
 */
export interface HeapOptions {
  /** Keep items with equal keys in insertion order. Off by default, which is faster. */
  readonly stable?: boolean
  /** Hold each item once, and add `has` and `delete`. */
  readonly unique?: boolean
}

export interface UniqueOptions extends HeapOptions {
  readonly unique: true
}
