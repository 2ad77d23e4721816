import { Flag, rankOf, trails, type Kernel, type Keys, type KeySource, type Rank } from './rank'

export type PlainHeap = new (by: KeySource, keys: Keys, toList: (items: unknown) => unknown[]) => object

/**
 * The heap for one rule with no `compare`: a binary heap in parallel arrays. Items with no key wait apart, so it
 * never tests for them. Places past `length` hold 0, which releases the item and keeps number arrays unboxed.
 */
export const plainHeap: Kernel<PlainHeap> = (mode) =>
  class Heap {
    declare private length: number
    declare private ranks: Rank[]
    declare private items: unknown[]
    declare private turns: number[]
    declare private turn: number
    /** The items with no key are a queue of two stacks: those that leave next, in reverse, and those that came since. */
    declare private leaving: unknown[]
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
      return this.length + this.leaving.length + this.keyless.length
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
      if (this.length === 0) return this.keylessInTurn().pop()
      const { ranks, items, turns } = this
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
        child +=
          mode & Flag.Stable && turns[child + 1] < turns[child]
            ? +!trails(right, left, mode)
            : +trails(left, right, mode)
        if (mode & Flag.Stable) turns[hole] = turns[child]
        ranks[hole] = ranks[child]
        items[hole] = items[child]
        hole = child
      }
      if (hole < last) this.place(hole, items[last], ranks[last], mode & Flag.Stable && turns[last])
      items[last] = ranks[last] = 0
      return first
    }

    peek(): unknown {
      return this.length > 0 ? this.items[0] : this.keylessInTurn().at(-1)
    }

    clear(): void {
      this.length = this.turn = 0
      this.ranks = []
      this.items = []
      this.turns = []
      this.leaving = []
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
      for (let i = 0; i < this.length; i++)
        copy.place(copy.length++, this.items[i], this.ranks[i], this.turns[i])
      copy.leaving = this.leaving.slice()
      copy.keyless = this.keyless.slice()
      return copy.drain().values()
    }

    private add(item: unknown, rank: Rank): void {
      if (rank === rank) this.place(this.length++, item, rank, mode & Flag.Stable && this.turn++)
      else this.keyless.push(item)
    }

    private keylessInTurn(): unknown[] {
      if (this.leaving.length === 0 && this.keyless.length > 0)
        this.leaving = this.keyless.splice(0).reverse()
      return this.leaving
    }

    /** Puts an item in the hole, or as far above it as it belongs. */
    private place(hole: number, item: unknown, rank: Rank, turn: number): void {
      const { ranks, items, turns } = this
      while (hole > 0) {
        const parent = (hole - 1) >> 1
        const above = ranks[parent]
        const stays =
          mode & Flag.Stable && turn < turns[parent] ? trails(rank, above, mode) : !trails(above, rank, mode)
        if (stays) break
        if (mode & Flag.Stable) turns[hole] = turns[parent]
        ranks[hole] = above
        items[hole] = items[parent]
        hole = parent
      }
      if (mode & Flag.Stable) turns[hole] = turn
      ranks[hole] = rank
      items[hole] = item
    }
  }
