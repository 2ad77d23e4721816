import type { IsUnion, Unless } from '../../common/types'
import type { ExtraCase, MissingCase } from './errors'

export type SelectKey = string | number | boolean

type NamesOf<Cases> = `${keyof Cases & (string | number)}`

/** `string` if the key can be `Name`, else `'extra'`. Written as lookups, which also work on a generic key. */
type Standing<Key extends SelectKey, Cases, Name> = ({
  [Each in NamesOf<Cases>]: Each extends Name ? string : 'extra'
} & { [other: string]: 'extra' })[`${Key}`]

// One literal says nothing about which other cases are meant to exist, so it allows any.
type NoExtraCases<Key extends SelectKey, Cases> = {
  [Name in keyof Cases]:
    | (IsUnion<Key> extends true ? never : unknown)
    | ({ extra: ExtraCase<Name> } & { [possible: string]: unknown })[Standing<
        Key,
        Cases,
        `${Name & (string | number)}`
      >]
}

// `Record<string, …>` accepts any object, so a key as wide as `string` needs a check of its own.
type Missing<Key extends SelectKey, Cases> = Exclude<`${Key}`, NamesOf<Cases>>

export type CheckedCases<Key extends SelectKey, Cases> = Cases &
  NoExtraCases<Key, Cases> &
  Unless<Missing<Key, Cases>, MissingCase<Missing<Key, Cases>>>

/** The key as an index. A generic key that cannot be a boolean stays itself, as in `cases[key]`. */
export type Index<Key> = (Key & (string | number)) | `${Key & boolean}`
