/** Gives each call of `pointerTo` a class of its own, whose accessors then see one kind of owner. */
import { isName } from '../../../common/check'
import { hasSpread, initialisesModuleVariable, type Call } from '../../analysis/syntax'
import { literal } from '../../evaluator/operators'
import { joined, type Part } from '../../output/assemble'
import { PURE, type Unit } from '../../output/unit'
import type { Writer } from '../../output/writer'
import { argumentsOf } from '../receiver'

const HAS_FIELDS = 'typeof owner==="object"&&owner!==null'
const IS_NAME = '(typeof key==="string"||typeof key==="number")'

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
  const isUsual = key ? HAS_FIELDS : `${HAS_FIELDS}&&${IS_NAME}`
  return unit.declare(
    'alias',
    'owner,key',
    `return ${isUsual}?new(${made}||${make}())(owner,key):${unit.libraryExport('pointerTo')}(owner,key)`,
  )
}

export function rewriteAlias(call: Call, writer: Writer): Part {
  const { unit, constants } = writer
  const known =
    call.arguments[1] && !hasSpread(call.arguments) ? constants.of(call.arguments[1])?.value : undefined
  const key = isName(known) ? literal(known) : undefined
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
