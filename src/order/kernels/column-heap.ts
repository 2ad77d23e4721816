import type { Column } from './column'

const enum Place {
  /** Holds an entry on its way in or out. */
  Aside = 0,
  Root = 1,
}

/**
 * The heap for any order: a binary heap whose ranks are in columns, by place. A key function or a `compare` that
 * throws leaves it as it was.
 */
export class ColumnHeap {
  declare protected length: number
  declare protected entries: unknown[]
  declare private column: Column
  declare private readonly makeColumn: () => Column
  declare private readonly toList: (items: unknown) => unknown[]

  constructor(makeColumn: () => Column, toList: ColumnHeap['toList']) {
    this.makeColumn = makeColumn
    this.toList = toList
    this.clear()
  }

  get size(): number {
    return this.length
  }

  push(item: unknown): void {
    this.column.read(item, Place.Aside)
    this.enter(item)
  }

  pushAll(items: unknown): void {
    const list = this.toList(items)
    // Every key is read first, so one that throws adds nothing.
    const waiting = this.makeColumn()
    list.forEach((item, i) => waiting.read(item, i))
    list.forEach((item, i) => {
      this.column.copy(waiting, i, Place.Aside)
      this.enter(item)
    })
  }

  pop(): unknown {
    const item = this.peek()
    if (this.length > 0) this.remove(Place.Root)
    return item
  }

  peek(): unknown {
    return this.length > 0 ? this.itemAt(Place.Root) : undefined
  }

  clear(): void {
    this.length = 0
    this.entries = []
    this.column = this.makeColumn()
  }

  drain(): unknown[] {
    const items = [...this]
    this.clear()
    return items
  }

  [Symbol.iterator](): Iterator<unknown> {
    const places = this.column.sort(Array.from({ length: this.length }, (_, i) => Place.Root + i))
    return places.map((place) => this.itemAt(place)).values()
  }

  protected itemAt(place: number): unknown {
    return this.entries[place]
  }

  /** Adds an entry whose ranks are aside, or puts it in the stead of the one at `place`. */
  protected enter(entry: unknown, place?: number): void {
    const end = this.length + 1
    this.entries[Place.Aside] = entry
    if (place === undefined) {
      this.fill(end, Place.Aside, end)
      this.length = end
    } else {
      this.move(Place.Aside, end)
      this.fill(place, end, end)
    }
  }

  protected remove(place: number): void {
    this.fill(place, this.length, this.length)
    this.length--
  }

  protected move(from: number, to: number): void {
    const { entries, column } = this
    entries[to] = entries[from]
    column.copy(column, from, to)
  }

  /**
   * Gives up the entry at `hole` for the one at `source`, which is aside or at `end`, just past the places in use. The
   * hole sinks to the bottom and rises from there. After a throw, it rises to where it began and takes its entry back.
   *
   * The build unrolls the rising loops. V8 then finds this too long to inline, and has room to inline the columns here.
   */
  private fill(hole: number, source: number, end: number): void {
    const { column } = this
    let target = hole
    let entry: number = Place.Aside
    if (source === end) this.move(hole, Place.Aside)
    try {
      for (let child = 2 * hole; child < end; child = 2 * hole) {
        if (child + 1 < end) child += +(column.compare(child + 1, child) < 0)
        this.move(child, hole)
        hole = child
      }
      let found = hole
      for (; ; found >>= 1) {
        if (found === Place.Root || hole === source || column.compare(source, found >> 1) >= 0) break
      }
      target = found
      entry = source
    } finally {
      for (; ; hole >>= 1) {
        if (hole === target) break
        this.move(hole >> 1, hole)
      }
      this.move(entry, hole)
    }
    if (source !== end) return
    this.entries[Place.Aside] = this.entries[end] = 0
    column.forget(Place.Aside)
    column.forget(end)
  }
}
