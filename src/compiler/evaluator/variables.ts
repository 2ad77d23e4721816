/** What a name is known to hold: a choice, a constant of the file, or one of another file. */
import type { Variable } from '@typescript-eslint/scope-manager'
import { importedBy, isEntry } from '../analysis/imports'
import { isInside, type Node } from '../analysis/syntax'
import { readinessOf } from '../analysis/timing'
import type { Constants } from './constants'
import { lastingValue } from './objects'
import { destructure } from './patterns'
import { assumedAt, fieldOf, isMutable, plain, type Known } from './values'

const GLOBALS = new Map<string | undefined, unknown>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
])

export function variableValue(node: Node, constants: Constants): Known | undefined {
  const { module } = constants
  const global = module.globalAt(node)
  if (GLOBALS.has(global)) return plain(GLOBALS.get(global))
  const variable = module.variableAt(node)
  if (!variable || module.referenceAt(node)?.isWrite()) return undefined
  const binding = constants.bindings.get(variable)
  if (binding)
    return readinessOf(module, node) === 'sure' ? { assumes: [], ...binding, chosen: true } : undefined
  if (module.isTopLevel(variable) && importedBy(module, node)) return importedValue(node, constants)

  // A copy in another file reads its home's variables as it would an import, and tests them likewise.
  const isCopied = !!constants.setting.homeNames && module.isTopLevel(variable)
  const known = declaredValue(variable, isCopied ? constants.at(module) : constants)
  const readiness = known && (isCopied ? 'unless called early' : readinessOf(module, node))
  if (readiness !== 'unless called early') return readiness === 'sure' ? known : undefined
  const path = constants.spell(node)
  return path === undefined ? undefined : assumedAt(path, known!)
}

function declaredValue(variable: Variable, constants: Constants): Known | undefined {
  const node = constants.module.declarationOf(variable)
  // TypeScript itself treats the members of an enum as constants.
  if (node?.type === 'TSEnumDeclaration' || node?.type === 'TSEnumMember') return constants.known(node)
  if (node?.type !== 'VariableDeclarator' || node.parent.kind !== 'const' || !node.init) return undefined
  const { cache } = constants.setting
  const name = variable.identifiers.find((each) => isInside(each, node)) as unknown as Node
  if (!cache.has(variable)) {
    cache.set(variable, undefined)
    const whole =
      node.id.type === 'Identifier'
        ? lastingValue(node.init, constants)
        : (constants.known(node.init) ?? constants.given(node.init))
    const [, known] = destructure(node.id, whole, constants).find(([each]) => each === name) ?? []
    cache.set(variable, isMutable(known) ? undefined : known)
  }
  return cache.get(variable)
}

export function importedValue(node: Node, constants: Constants): Known | undefined {
  const { module } = constants
  const imported = importedBy(module, node)
  const path = imported && !isEntry(imported.specifier) ? constants.spell(node) : undefined
  const target = path === undefined ? undefined : module.links?.find(module, imported!)
  if (!target || 'library' in target) return undefined
  const known = target.path.reduce(
    (owner, name) => fieldOf(owner, plain(name)),
    lastingValue(target.node, constants.at(target.module)),
  )
  return known && assumedAt(path!, known)
}
