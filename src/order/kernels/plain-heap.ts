import { rankOf, trails, type Kernel, type Keys, type KeySource, type Rank } from './rank'

export type PlainHeap = new (by: KeySource, keys: Keys, toList: (items: unknown) => unknown[]) => object

/**
 * The heap for one rule with no options: a binary heap in parallel arrays. Items with no key wait apart, so it
 * never tests for them. Places past `length` hold 0, which releases the item and keeps number arrays unboxed.
 */
export const plainHeap: Kernel<PlainHeap> = (mode) =>
  class Heap {
    declare private length: number
    declare private ranks: Rank[]
    declare private items: unknown[]
    declare private keyless: unknown[]
    declare private readonly by: KeySource
    declare private readonly keys: Keys
    declare private readonly toList: (items: unknown) => unknown[]

    constructor(by: KeySource, keys: Keys, toList: Heap['toList']) {
      this.by = by
      this.keys = keys
      this.toList = toList
      this.clear()
    }

    get size(): number {
      return this.length + this.keyless.length
    }

    push(item: unknown): void {
      const { by, keys } = this
      this.add(item, rankOf(item, by, keys, mode))
    }

    pushAll(items: unknown): void {
      const { by, keys } = this
      // Every key is read first, so one that throws leaves the heap as it was.
      const list = this.toList(items)
      list.map((item) => rankOf(item, by, keys, mode)).forEach((rank, i) => this.add(list[i], rank))
    }

    pop(): unknown {
      if (this.length === 0) return this.keyless.pop()
      const { ranks, items } = this
      const first = items[0]
      const last = --this.length
      // The hole sinks to the bottom with one branch-free comparison a level; the last item rises from there.
      // The loop has the form that the build unrolls.
      let hole = 0
      let child = 1
      for (; ; child = (hole << 1) + 1) {
        if (child >= last) break
        const left = ranks[child]
        const right = ranks[child + 1]
        child += +trails(left, right, mode)
        ranks[hole] = ranks[child]
        items[hole] = items[child]
        hole = child
      }
      if (hole < last) this.place(hole, items[last], ranks[last])
      items[last] = ranks[last] = 0
      return first
    }

    peek(): unknown {
      return this.length > 0 ? this.items[0] : this.keyless.at(-1)
    }

    clear(): void {
      this.length = 0
      this.ranks = []
      this.items = []
      this.keyless = []
    }

    drain(): unknown[] {
      const items = []
      while (this.size > 0) items.push(this.pop())
      this.clear()
      return items
    }

    [Symbol.iterator](): Iterator<unknown> {
      const copy = new Heap(this.by, this.keys, this.toList)
      // Added in the order of the array, no item has to move.
      for (let i = 0; i < this.length; i++) copy.add(this.items[i], this.ranks[i])
      copy.keyless = this.keyless.slice()
      return copy.drain().values()
    }

    private add(item: unknown, rank: Rank): void {
      if (rank === rank) this.place(this.length++, item, rank)
      else this.keyless.push(item)
    }

    /** Puts an item in the hole, or as far above it as it belongs. */
    private place(hole: number, item: unknown, rank: Rank): void {
      const { ranks, items } = this
      while (hole > 0) {
        const parent = (hole - 1) >> 1
        const above = ranks[parent]
        if (!trails(above, rank, mode)) break
        ranks[hole] = above
        items[hole] = items[parent]
        hole = parent
      }
      ranks[hole] = rank
      items[hole] = item
    }
  }
