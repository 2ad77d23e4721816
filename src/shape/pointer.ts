import { hasFields, isName, refuse } from '../common/check'
import type { Pointer } from './types/data'

/**
 * A fresh cell that holds `value`.
 * @example
 * pointer(1) // => { value: 1 }
 */
/* @__NO_SIDE_EFFECTS__ */
export function pointer<T>(value: T): Pointer<T> {
  return { value }
}

// A class, so that all aliases share one hidden class. Accessors in a literal would give each its own.
class Alias<Owner, Name extends keyof Owner> {
  readonly #owner: Owner
  readonly #name: Name

  constructor(owner: Owner, name: Name) {
    this.#owner = owner
    this.#name = name
  }

  get value(): Owner[Name] {
    return this.#owner[this.#name]
  }

  set value(value: Owner[Name]) {
    this.#owner[this.#name] = value
  }
}

/**
 * A live alias of a field or an array slot: reading and writing `value` reads and writes `owner[name]`.
 * @example
 * const player = { score: 1 }
 * pointerTo(player, 'score').value = 5
 * player.score // => 5
 */
/* @__NO_SIDE_EFFECTS__ */
export function pointerTo<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): Pointer<Owner[Name]> {
  if (!hasFields(owner)) refuse('The owner must be an object', owner)
  if (!isName(name)) refuse('The key must be a property name', name)
  return new Alias<Owner, Name>(owner, name)
}
