import { compareRanks, Flag, rankOf, type Kernel, type Keys, type KeySource, type Rank } from './rank'

/**
 * The ranks of the items that a sort, a heap or `top` holds, under one rule. Each item has a numbered slot, so
 * nothing is allocated for it. Every method also acts on the columns of the later rules.
 */
export interface Column {
  readonly ranks: Rank[]
  readonly next: Column | undefined
  /** Reads an item's keys into a slot, and returns the first. */
  read(item: unknown, slot: number): Rank
  /** Copies a slot of this column, or of one that was made alike. */
  copy(source: Column, from: number, to: number): void
  /** Compares the items in two slots. */
  compare(a: number, b: number): number
  /** Sorts slots in place, stably. */
  sort(slots: number[]): number[]
  /** Lets go of a slot's keys. */
  forget(slot: number): void
}

// A class, because V8 throws away code that inlined a closure when it meets the next one.
export const column: Kernel<new (by: KeySource, keys: Keys, next: Column | undefined) => Column> = (mode) =>
  class {
    declare readonly ranks: Rank[]
    declare readonly next: Column | undefined
    declare private readonly by: KeySource
    declare private readonly keys: Keys

    constructor(by: KeySource, keys: Keys, next: Column | undefined) {
      this.ranks = []
      this.next = next
      this.by = by
      this.keys = keys
    }

    read(item: unknown, slot: number): Rank {
      const { by, keys } = this
      const rank = rankOf(item, by, keys, mode)
      // No slot is written until every key function has run, since one may use the same heap.
      this.next?.read(item, slot)
      this.ranks[slot] = rank
      return rank
    }

    copy(source: Column, from: number, to: number): void {
      this.ranks[to] = source.ranks[from]
      this.next?.copy(source.next!, from, to)
    }

    // Small enough for V8 to inline down the chain of rules, and with no branch between two different numbers.
    compare(a: number, b: number): number {
      const { ranks } = this
      const first = ranks[a]
      const second = ranks[b]
      if (mode & Flag.Compares || typeof first !== 'number' || typeof second !== 'number')
        return this.compareAny(a, b)
      if (first === second) return this.next === undefined ? 0 : this.next.compare(a, b)
      return (mode & Flag.Max ? second - first : first - second) || this.compareAny(a, b)
    }

    private compareAny(a: number, b: number): number {
      const { ranks, keys, next } = this
      return compareRanks(ranks[a], ranks[b], keys, mode) || (next === undefined ? 0 : next.compare(a, b))
    }

    sort(slots: number[]): number[] {
      return slots.sort((a, b) => this.compare(a, b))
    }

    forget(slot: number): void {
      // 0 keeps an array of numbers unboxed.
      this.ranks[slot] = 0
      this.next?.forget(slot)
    }
  }
