export const COSTS = []
