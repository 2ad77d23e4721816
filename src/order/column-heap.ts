import { toList } from './iterate'
import type { Column } from './kernels/column'

const enum Place {
  /** Holds the ranks of an entry on its way in. */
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

  constructor(makeColumn: () => Column) {
    this.makeColumn = makeColumn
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
    const list = toList(items)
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
    this.entries = [0]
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
    this.fill(place ?? end, entry, Place.Aside, end)
    this.column.release(Place.Aside)
    if (place === undefined) this.length = end
  }

  protected remove(place: number): void {
    const { column, entries, length } = this
    if (place < length) this.fill(place, entries[length], length, length)
    column.release(length)
    entries[this.length--] = 0
  }

  protected put(entry: unknown, place: number): void {
    this.entries[place] = entry
  }

  /** Fills a hole with an entry whose ranks are at `source`. */
  private fill(hole: number, entry: unknown, source: number, end: number): void {
    const { column, entries } = this
    const place = column.placeFor(source, hole, end)
    // Each entry on the path from the hole to that place moves one step towards the hole.
    for (let below = Math.clz32(hole) - Math.clz32(place); hole !== place;) {
      const next = below > 0 ? place >> --below : hole >> 1
      column.copy(column, next, hole)
      this.put(entries[next], hole)
      hole = next
    }
    column.copy(column, source, hole)
    this.put(entry, hole)
  }
}
