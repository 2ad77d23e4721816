import { hasFields, refuse } from '../common/check'
import { show } from '../common/show'
import type { IsUnion, Unless } from '../common/types'
import { NoMatchError } from './no-match-error'

type SelectKey = string | number | boolean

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

type ExtraCase<Name> = { 'the key can never be': Name }
type MissingCase<Name> = { 'there is no case for': Name }

type Chosen<Key extends SelectKey, Cases extends Record<`${Key}`, unknown>> = Cases[`${Key}`]

/**
 * Picks the case that `key` names, and has that case's type. Every case is evaluated, as in any object
 * literal: make costly ones functions. A missing or extra case fails to compile.
 * @throws NoMatchError if `cases` has no own property for `key`.
 * @example
 * const worst = <D extends Direction>(direction: D) => select(direction, { min: Infinity, max: -Infinity })
 * worst('max') // => -Infinity
 */
export function select<Key extends SelectKey, Cases extends Record<`${Key}`, unknown>>(
  key: Key,
  cases: Cases & NoExtraCases<Key, Cases> & Unless<Missing<Key, Cases>, MissingCase<Missing<Key, Cases>>>,
): Chosen<Key, Cases>
export function select(key: unknown, cases: unknown): unknown {
  if (!hasFields(cases)) return refuse('The cases must be an object', cases)
  const named = typeof key === 'string' || typeof key === 'number' || typeof key === 'boolean'
  if (named && Object.hasOwn(cases, key as string)) return cases[key as string]
  throw new NoMatchError([key], `; the cases are ${show(Object.keys(cases))}`)
}
