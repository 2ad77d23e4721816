export const KINDS = [Uint8Array, Int16Array, Int32Array, Float32Array, Float64Array] as const

export type Kind = (typeof KINDS)[number]
