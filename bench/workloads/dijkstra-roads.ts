/** Shortest paths from a corner of a square grid, where each of the four roads out of a cell has its own cost. */
export interface Frontier {
  /** Adds a node, or says that its distance has fallen. */
  lower(node: number, isQueued: boolean): void
  /** The nearest node. Each is given once. */
  pop(): number | undefined
}

export function roadDistances(
  costs: Uint8Array,
  side: number,
  makeFrontier: (distance: Float64Array) => Frontier,
): Float64Array {
  const distance = new Float64Array(side * side).fill(Infinity)
  const frontier = makeFrontier(distance)
  const reach = (from: number, to: number, road: number): void => {
    const known = distance[to]
    const found = distance[from] + costs[4 * from + road]
    if (found >= known) return
    distance[to] = found
    frontier.lower(to, known < Infinity)
  }
  distance[0] = 0
  frontier.lower(0, false)
  for (let node = frontier.pop(); node !== undefined; node = frontier.pop()) {
    if (node % side > 0) reach(node, node - 1, 0)
    if (node % side < side - 1) reach(node, node + 1, 1)
    if (node >= side) reach(node, node - side, 2)
    if (node + side < distance.length) reach(node, node + side, 3)
  }
  return distance
}
