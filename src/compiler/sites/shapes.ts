import type { Rewrite } from '../output/writer'

export const shapeSites: Rewrite = () => undefined
