/** Gives each call of `pointerTo` a class of its own, whose accessors then see one kind of owner. */
import { isName } from '../../../common/check'
import { hasSpread, initialisesModuleVariable, type Call } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import { joined, type Part } from '../../output/assemble'
import { PURE, type Unit } from '../../output/unit'
import type { Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'

/** The text of the key that a call of `pointerTo` gives, if it is known. */
export function knownKey({ arguments: args }: Call, { constants }: Writer): string | undefined {
  const known = args[1] && !hasSpread(args) ? constants.of(args[1])?.value : undefined
  return isName(known) ? literal(known) : undefined
}

/** A test that `pointerTo` would take these variables. A key that is known needs none. */
export const isUsual = (owner: string, key?: string): string =>
  `typeof ${owner}==="object"&&${owner}!==null${key ? `&&(typeof ${key}==="string"||typeof ${key}==="number")` : ''}`

/** Mirrors `pointerTo`, and leaves it the rare owners and keys, and so the errors. */
function declareAlias(key: string | undefined, unit: Unit): string {
  const field = `this.#owner[${key ?? 'this.#key'}]`
  const state = key
    ? '#owner;constructor(owner){this.#owner=owner}'
    : '#owner;#key;constructor(owner,key){this.#owner=owner;this.#key=key}'
  const made = unit.name('Alias')
  unit.helpers.push(`var ${made};`)
  const make = unit.declare(
    'makeAlias',
    '',
    `return ${made}=class Alias{${state}get value(){return ${field}}set value(value){${field}=value}}`,
  )
  return unit.declare(
    'alias',
    'owner,key',
    `return ${isUsual('owner', key ? undefined : 'key')}?new(${made}||${make}())(owner,key):${unit.libraryExport('pointerTo')}(owner,key)`,
  )
}

export function rewriteAlias(call: Call, writer: Writer): Part {
  const { unit, constants } = writer
  const key = knownKey(call, writer)
  unit.compiled(call, 'pointerTo', key ? `an alias class for ${key}` : 'an alias class')
  const alias = unit.once(`alias ${constants.module.file} ${call.range} ${key}`, () =>
    declareAlias(key, unit),
  )
  return [
    initialisesModuleVariable(call) ? PURE : '',
    alias,
    '(',
    joined(argumentsOf(call, writer), ', '),
    ')',
  ]
}
