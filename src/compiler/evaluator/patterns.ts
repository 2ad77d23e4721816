import type { Variable } from '@typescript-eslint/scope-manager'
import { usesArguments } from '../analysis/bindings'
import type { FunctionNode, Node } from '../analysis/syntax'
import { onlyReads } from '../analysis/uses'
import type { Constants } from './constants'
import { fieldOf, Fields, isMutable, plain, through, type Known } from './values'

/** The names that a pattern declares, with what each takes from `known`. */
export function destructure(
  pattern: Node | null,
  known: Known | undefined,
  constants: Constants,
): [Node, Known][] {
  if (!pattern || !known) return []
  switch (pattern.type) {
    case 'Identifier':
      return [[pattern, known]]
    case 'AssignmentPattern': {
      const fallback = known.value === undefined ? constants.given(pattern.right) : undefined
      return destructure(
        pattern.left,
        known.value === undefined ? fallback && through([known], fallback) : known,
        constants,
      )
    }
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => {
        if (each.type !== 'Property') return []
        const key = each.computed ? constants.known(each.key) : plain(constants.keyOf(each.key, false))
        return destructure(each.value, fieldOf(known, key), constants)
      })
    case 'ArrayPattern':
      if (!(known.value instanceof Fields && known.value.isArray)) return []
      return pattern.elements.flatMap((each, i) => destructure(each, fieldOf(known, plain(i)), constants))
    default:
      return []
  }
}

export const parametersOf = (fn: FunctionNode): Node[] =>
  fn.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')

/** What the parameters of a function hold when it is called with these arguments, as far as nothing can change it. */
export function bindParameters(
  fn: FunctionNode,
  args: readonly (Known | undefined)[],
  constants: Constants,
): [Variable, Known][] {
  const { module } = constants
  // Through `arguments`, code can reach an object that a parameter holds, or the parameter itself.
  if (usesArguments(module, fn)) return []
  return parametersOf(fn)
    .flatMap((param, i) => destructure(param, args[i], constants))
    .flatMap(([name, known]): [Variable, Known][] => {
      const variable = module.declaredBy(fn).find(({ identifiers }) => identifiers[0] === (name as unknown))
      if (!variable || !module.isFixed(variable)) return []
      const mayChange = isMutable(known) && !module.usesOf(variable).every(onlyReads)
      return mayChange ? [] : [[variable, known]]
    })
}
