let state = 0x2545f491

/** The same sequence in every process and on every engine, from 0 up to 1. */
export function random() {
  state ^= state << 13
  state ^= state >>> 17
  state ^= state << 5
  return (state >>> 0) / 2 ** 32
}

export const below = (count) => Math.floor(random() * count)

export function list(length, make) {
  const items = []
  for (let i = 0; i < length; i++) items.push(make(i))
  return items
}
