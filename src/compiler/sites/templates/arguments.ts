/** What a call of a function template makes known inside its copy. */
import type { Variable } from '@typescript-eslint/scope-manager'
import type { Call } from '../../analysis/syntax'
import type { Constants } from '../../evaluator/constants'
import { bindParameters, parametersOf } from '../../evaluator/patterns'
import { fieldOf, Fields, plain, type Known } from '../../evaluator/values'
import type { FunctionTemplate } from './read-function'

/** Past this many fields, an object that is passed is not written in. */
const MAX_FIELDS = 256

/** A value for a copy's use, with everything that it assumes left to the caller's guard. */
function detached(
  known: Known | undefined,
  constants: Constants,
  room = { fields: MAX_FIELDS },
): Known | undefined {
  if (!known || room.fields-- <= 0 || !constants.relyOn(known)) return undefined
  if (!(known.value instanceof Fields)) return plain(known.value)
  const { entries, isArray, isMutable, isComplete } = known.value
  const fields = [...entries.keys()].map(
    (name) => [name, detached(fieldOf(known, plain(name)), constants, room)] as const,
  )
  return plain(new Fields(new Map(fields), isArray, isMutable, isComplete && !known.path))
}

export function bindingsAt(
  call: Call,
  { module, fn }: FunctionTemplate,
  constants: Constants,
): [Variable, Known][] {
  const spread = call.arguments.findIndex(({ type }) => type === 'SpreadElement')
  const args = parametersOf(fn).map((_, i) => {
    if (spread >= 0 && i >= spread) return undefined
    return i < call.arguments.length
      ? detached(constants.given(call.arguments[i]), constants)
      : plain(undefined)
  })
  const home = constants.at(module, { homeNames: module === constants.module ? undefined : new Map() })
  // A default that comes from a variable is left to run: no guard could test it before the copy is chosen.
  return bindParameters(fn, args, home).filter(([, { assumes, path }]) => assumes.length === 0 && !path)
}
