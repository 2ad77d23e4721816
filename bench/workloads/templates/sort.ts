/** A merge sort that takes any comparator. */
import { template } from 'static-dispatch'

type Compare<Item> = (a: Item, b: Item) => number

const merge = template(
  <Item>(from: Item[], to: Item[], start: number, width: number, compare: Compare<Item>): void => {
    const middle = Math.min(start + width, from.length)
    const end = Math.min(middle + width, from.length)
    for (let at = start, left = start, right = middle; at < end; at++) {
      const takeLeft = left < middle && (right === end || compare(from[left], from[right]) <= 0)
      to[at] = takeLeft ? from[left++] : from[right++]
    }
  },
)

export const sort = template(<Item>(items: Item[], compare: Compare<Item>): Item[] => {
  let from = items.slice()
  let to = items.slice()
  for (let width = 1; width < items.length; width *= 2) {
    for (let start = 0; start < items.length; start += 2 * width) merge(from, to, start, width, compare)
    const merged = to
    to = from
    from = merged
  }
  return from
})
