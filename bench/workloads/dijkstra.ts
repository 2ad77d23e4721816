/** Shortest paths from a corner of a square grid whose cells cost `costs` to enter. */
export interface Frontier {
  push(node: number): void
  pop(): number | undefined
}

/**
 * `makeFrontier` is given the distances, and must give out nodes nearest first. A cell costs the same from
 * every side, so the first distance found for it is final and each node is pushed once.
 */
export function distances(
  costs: Uint8Array,
  side: number,
  makeFrontier: (distance: Float64Array) => Frontier,
): Float64Array {
  const distance = new Float64Array(costs.length).fill(Infinity)
  const frontier = makeFrontier(distance)
  const reach = (from: number, to: number): void => {
    if (distance[to] < Infinity) return
    distance[to] = distance[from] + costs[to]
    frontier.push(to)
  }
  distance[0] = 0
  frontier.push(0)
  for (let node = frontier.pop(); node !== undefined; node = frontier.pop()) {
    if (node % side > 0) reach(node, node - 1)
    if (node % side < side - 1) reach(node, node + 1)
    if (node >= side) reach(node, node - side)
    if (node + side < costs.length) reach(node, node + side)
  }
  return distance
}
