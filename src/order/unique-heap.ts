import { ColumnHeap } from './column-heap'

interface Entry {
  item: unknown
  place: number
}

/** A heap that holds an item once. Each of its entries knows its own place. */
export class UniqueHeap extends ColumnHeap {
  declare protected entries: Entry[]
  declare private entryOf: Map<unknown, Entry>

  has(item: unknown): boolean {
    return this.entryOf.has(item)
  }

  delete(item: unknown): boolean {
    const entry = this.entryOf.get(item)
    if (entry) this.remove(entry.place)
    return !!entry
  }

  override clear(): void {
    super.clear()
    this.entryOf = new Map()
  }

  protected override itemAt(place: number): unknown {
    return this.entries[place].item
  }

  protected override enter(item: unknown): void {
    const held = this.entryOf.get(item)
    const entry = held ?? { item, place: 0 }
    super.enter(entry, held?.place)
    if (!held) this.entryOf.set(item, entry)
  }

  protected override remove(place: number): void {
    const item = this.itemAt(place)
    super.remove(place)
    this.entryOf.delete(item)
  }

  protected override put(entry: Entry, place: number): void {
    this.entries[(entry.place = place)] = entry
  }
}
