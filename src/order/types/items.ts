import type { IsAny } from '../../common/types'
import type { KeyOf } from './sources'

/**
 * The items of an iterable. Exported so that the declaration of a generic function can name it.
 * @example
 * const item: ItemOf<Set<string>> = 'a'
 */
export type ItemOf<Items> =
  IsAny<Items> extends true ? unknown : Items extends Iterable<infer Item> ? Item : never

/** Any iterable. The empty tuple makes the checker infer array literals as tuples. */
export type AnyItems = Iterable<unknown> | []

type CanBeMissing<K> = K extends string | bigint | boolean
  ? false
  : K extends number
    ? `${K}` extends `${infer Literal extends number}`
      ? number extends Literal
        ? true
        : false
      : true
    : true

/** The names that `Item` declares one by one. An index signature promises no property. */
type Declared<Item> = keyof {
  [Name in keyof Item as Record<never, 0> extends Record<Name, 0> ? never : Name]: 0
}

type CanBeAbsent<Item, Source> = Source extends [infer By, unknown]
  ? CanBeAbsent<Item, By>
  : Source extends PropertyKey
    ? Item extends unknown
      ? [Extract<Source | `${Source & number}`, Declared<Item>>] extends [never]
        ? true
        : false
      : never
    : false

/** For each source, whether it always gives a key. */
type AlwaysKeyed<Item, Source> = Source extends unknown
  ? true extends CanBeMissing<KeyOf<Item, Source>> | CanBeAbsent<Item, Source>
    ? false
    : true
  : never

/**
 * `undefined`, unless `Items` is a non-empty tuple whose keys are known not to be missing. Exported so that the
 * declaration of a generic function can name it.
 * @example
 * const none: OrNone<string[], 'length'> = undefined
 */
export type OrNone<Items, Sources> = [Items] extends [
  readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown],
]
  ? false extends AlwaysKeyed<ItemOf<Items>, Sources> | ([Sources] extends [never] ? false : never)
    ? undefined
    : never
  : undefined
