import { Flag, rankOf, type Keys, type KeySource, type Mode, type Rank } from './rank'
import { Queue } from './queue'

/** The object that `heap` returns. Items with no key wait apart, so the main queue never tests for them. */
export class KeyedHeap {
  declare private keyed: Queue
  declare private keyless: Queue
  declare private turn: number
  declare private readonly by: KeySource
  declare private readonly mode: Mode
  declare private readonly keys: Keys
  declare private readonly toList: (items: unknown) => unknown[]

  constructor(by: KeySource, mode: Mode, keys: Keys, stable: boolean, toList: KeyedHeap['toList']) {
    this.by = by
    this.mode = stable ? mode | Flag.Stable : mode
    this.keys = keys
    this.toList = toList
    this.clear()
  }

  get size(): number {
    return this.keyed.length + this.keyless.length
  }

  push(item: unknown): void {
    const mode = this.mode
    const { by, keys } = this
    const rank = rankOf(item, by, keys, mode)
    this.add(item, rank)
  }

  pushAll(items: unknown): void {
    // Every key is read first, so one that throws leaves the heap as it was.
    const list = this.toList(items)
    const ranks = list.map((item) => rankOf(item, this.by, this.keys, this.mode))
    list.forEach((item, i) => this.add(item, ranks[i]))
  }

  pop(): unknown {
    return this.keyed.length > 0
      ? this.keyed.take()
      : this.keyless.length > 0
        ? this.keyless.take()
        : undefined
  }

  peek(): unknown {
    return this.size > 0 ? (this.keyed.length > 0 ? this.keyed : this.keyless).items[0] : undefined
  }

  clear(): void {
    this.keyed = new Queue(this.mode, this.keys.compare)
    this.keyless = new Queue(this.mode, this.keys.compare)
    this.turn = 0
  }

  drain(): unknown[] {
    const items = this.sorted()
    this.clear()
    return items
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.sorted().values()
  }

  private add(item: unknown, rank: Rank): void {
    const queue = rank === rank ? this.keyed : this.keyless
    queue.add(item, rank, this.turn++)
  }

  private sorted(): unknown[] {
    return this.keyed.sorted().concat(this.keyless.sorted())
  }
}
