/**
 * Whether no primitive has a field of this name. Reading such a field needs no test that its owner is an
 * object, which would cost half as much again as the whole switch: a primitive just gives `undefined`.
 */
export const isPlainKey = (key: PropertyKey): boolean => {
  const isIndex = +String(key) >= 0
  return !isIndex && ['', 0, 0n, false, Symbol()].every((primitive) => !(key in Object(primitive)))
}
