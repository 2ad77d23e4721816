/** Handlers whose results tell the rows apart. */
export const A = () => 'A' as const
export const B = () => 'B' as const
export const C = () => 'C' as const
