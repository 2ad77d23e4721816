import type { Ranking } from '../check-key'
import { Flag, missingLast, rankOf, trails, type Kernel, type Mode, type Rank } from './rank'

export type PlainHeap = new (rules: readonly Ranking[], toList: (items: unknown) => unknown[]) => object

/** As `compareRanks`, but it takes no branch between two different keys, which a heap could not predict. */
const orderOf = (a: Rank, b: Rank, mode: Mode): number =>
  (mode & Flag.Max ? +(a < b) - +(a > b) : +(a > b) - +(a < b)) || missingLast(a, b)

/** Whether one item leaves before another, by the rank and the turn of each. */
const leads = (a: Rank, aTurn: Rank, b: Rank, bTurn: Rank, mode: Mode, turnMode: Mode): boolean =>
  mode & Flag.Paired
    ? (orderOf(a, b, mode) || orderOf(aTurn, bTurn, turnMode)) < 0
    : mode & Flag.Stable && aTurn < bTurn
      ? !trails(a, b, mode)
      : trails(b, a, mode)

/**
 * The heap for one or two rules with no `compare`: a binary heap in parallel arrays. An item's turn breaks ties: it
 * is its rank by the second rule, or in a stable heap a count. Under one rule, items with no key wait apart, so it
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
    declare private readonly rules: readonly Ranking[]
    declare private readonly turnMode: Mode
    declare private readonly toList: (items: unknown) => unknown[]

    constructor(rules: readonly Ranking[], toList: Heap['toList']) {
      this.rules = rules
      this.turnMode = rules.at(-1)!.mode
      this.toList = toList
      this.clear()
    }

    get size(): number {
      return this.length + this.leaving.length + this.keyless.length
    }

    push(item: unknown): void {
      const { by, keys } = this.rules[0]
      this.add(item, rankOf(item, by, keys, mode), mode & Flag.Paired && this.secondRankOf(item))
    }

    pushAll(items: unknown): void {
      const { by, keys } = this.rules[0]
      // Every key is read first, so one that throws leaves the heap as it was.
      const list = this.toList(items)
      list
        .map((item) => [rankOf(item, by, keys, mode), mode & Flag.Paired && this.secondRankOf(item)])
        .forEach((ranks, i) => this.add(list[i], ranks[0], ranks[1]))
    }

    pop(): unknown {
      if (this.length === 0) return this.keylessInTurn().pop()
      const { ranks, items, turns, turnMode } = this
      const first = items[0]
      const last = --this.length
      const rank = ranks[last]
      const turn = mode & Flag.HasTurns && turns[last]
      // The last item sinks from the top. Choosing between two children takes no branch, which would be a guess.
      let hole = 0
      for (let child = 1; child < last; child = (hole << 1) + 1) {
        const leftTurn = mode & Flag.HasTurns && turns[child]
        const rightTurn = mode & Flag.HasTurns && turns[child + 1]
        child += +leads(ranks[child + 1], rightTurn, ranks[child], leftTurn, mode, turnMode)
        const below = ranks[child]
        const belowTurn = mode & Flag.HasTurns && turns[child]
        // Two rules make this test dear, so there the hole goes to the bottom, and the item rises from it.
        if (!(mode & Flag.Paired) && leads(rank, turn, below, belowTurn, mode, turnMode)) break
        if (mode & Flag.HasTurns) turns[hole] = belowTurn
        ranks[hole] = below
        items[hole] = items[child]
        hole = child
      }
      this.place(hole, items[last], rank, turn)
      if (mode & Flag.Paired) turns[last] = 0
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
      const copy = new Heap(this.rules, this.toList)
      // Added in the order of the array, no item has to move.
      for (let i = 0; i < this.length; i++)
        copy.place(copy.length++, this.items[i], this.ranks[i], this.turns[i])
      copy.leaving = this.leaving.slice()
      copy.keyless = this.keyless.slice()
      return copy.drain().values()
    }

    private secondRankOf(item: unknown): Rank {
      const { by, keys, mode } = this.rules[1]
      return rankOf(item, by, keys, mode)
    }

    private add(item: unknown, rank: Rank, secondRank: Rank): void {
      if (mode & Flag.Paired) this.place(this.length++, item, rank, secondRank)
      else if (rank === rank) this.place(this.length++, item, rank, mode & Flag.Stable && this.turn++)
      else this.keyless.push(item)
    }

    private keylessInTurn(): unknown[] {
      if (this.leaving.length === 0 && this.keyless.length > 0)
        this.leaving = this.keyless.splice(0).reverse()
      return this.leaving
    }

    /** Puts an item in the hole, or as far above it as it belongs. */
    private place(hole: number, item: unknown, rank: Rank, turn: number): void {
      const { ranks, items, turns, turnMode } = this
      while (hole > 0) {
        const parent = (hole - 1) >> 1
        const above = ranks[parent]
        const aboveTurn = mode & Flag.HasTurns && turns[parent]
        if (!leads(rank, turn, above, aboveTurn, mode, turnMode)) break
        if (mode & Flag.HasTurns) turns[hole] = aboveTurn
        ranks[hole] = above
        items[hole] = items[parent]
        hole = parent
      }
      if (mode & Flag.HasTurns) turns[hole] = turn
      ranks[hole] = rank
      items[hole] = item
    }
  }
