import {
  compareRanks,
  Flag,
  rankOf,
  trails,
  type Kernel,
  type Keys,
  type KeySource,
  type Mode,
  type Rank,
} from './rank'

/**
 * The ranks of the items that a sort, a heap or `top` holds, under one rule. Each item has a numbered slot, so
 * nothing is allocated for it. Every method also acts on the columns of the later rules.
 */
export interface Column {
  readonly ranks: Rank[]
  readonly next: Column | undefined
  /** Reads an item's keys into a slot, and returns the first. */
  read(item: unknown, slot: number): Rank
  /** Compares the items in two slots. */
  compare(a: number, b: number): number
  /** The same, for ranks of any kind. */
  compareAny(a: number, b: number): number
  /** Sorts slots in place, stably. */
  sort(slots: number[]): number[]
  /** Copies a slot from a column that was made alike. */
  copy(source: Column, from: number, to: number): void
  /** Lets go of the keys in a slot. */
  release(slot: number): void
  /**
   * In a heap from slot 1 up to `end`, where the item at `source` comes to rest if it fills `hole`. Moves nothing, so a
   * `compare` may throw.
   */
  placeFor(source: number, hole: number, end: number): number
}

/** 1 if the item at `a` is better, else 0. Under the last rule it takes no branch. `==` lets `1n` tie with 1. */
const precedes = (column: Column, first: Rank, second: Rank, a: number, b: number, mode: Mode): number =>
  mode & Flag.Compares || first !== first || second !== second
    ? +(column.compareAny(a, b) < 0)
    : column.next !== undefined && first == second
      ? +(column.next.compare(a, b) < 0)
      : +trails(second, first, mode)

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

    compare(a: number, b: number): number {
      const first = this.ranks[a]
      const second = this.ranks[b]
      if (mode & Flag.Compares || typeof first !== 'number' || typeof second !== 'number')
        return this.compareAny(a, b)
      if (first === second) return this.next === undefined ? 0 : this.next.compare(a, b)
      // No branch between two different numbers, which a heap could not predict.
      return (mode & Flag.Max ? second - first : first - second) || this.compareAny(a, b)
    }

    compareAny(a: number, b: number): number {
      const { ranks, keys, next } = this
      return compareRanks(ranks[a], ranks[b], keys, mode) || (next === undefined ? 0 : next.compare(a, b))
    }

    sort(slots: number[]): number[] {
      return slots.sort((a, b) => this.compare(a, b))
    }

    copy(source: Column, from: number, to: number): void {
      this.ranks[to] = source.ranks[from]
      this.next?.copy(source.next!, from, to)
    }

    release(slot: number): void {
      // 0 keeps an array of numbers unboxed.
      this.ranks[slot] = 0
      this.next?.release(slot)
    }

    placeFor(source: number, hole: number, end: number): number {
      const { ranks } = this
      // Follows the better child to the bottom, and climbs from there: back to the hole, and perhaps past it.
      let place = hole
      for (let left = 2 * hole; left < end; left = 2 * place) {
        const right = left + 1
        place = right < end ? left + precedes(this, ranks[right], ranks[left], right, left, mode) : left
      }
      for (; place > 1; place >>= 1) {
        const other = place > hole ? place : place >> 1
        if (!precedes(this, ranks[source], ranks[other], source, other, mode)) break
      }
      return place
    }
  }
